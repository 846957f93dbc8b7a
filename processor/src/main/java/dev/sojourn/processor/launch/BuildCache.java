package dev.sojourn.processor.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps compiled models in the user's cache folder. A run never fails for want of it. */
final class BuildCache {
  private static final String VARIABLE = "SOJOURN_CACHE";
  private static final String MODEL = ".model";
  private static final String ARCHIVE = ".jsa";
  private static final String REHEARSAL = ".sample";
  private static final int MOST_MODELS = 100;
  private static final int MOST_ARCHIVES = 3;

  private final File folder;

  /** Names the JDK and the jars, on which every compilation depends. */
  private final String tools;

  private BuildCache(File folder, String tools) {
    this.folder = folder;
    this.tools = tools;
  }

  /** Null if it is switched off, or if the class path has a folder, whose changes go unseen. */
  static @Nullable BuildCache open() {
    StringBuilder tools = new StringBuilder(System.getProperty("java.home"));
    tools.append('\n').append(System.getProperty("java.vm.version"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File jar = new File(entry);
      if (!jar.isFile()) {
        return null;
      }
      tools.append('\n').append(jar.getAbsolutePath());
      tools.append(' ').append(jar.length()).append(' ').append(jar.lastModified());
    }
    File folder = folder();
    if (folder != null && !folder.exists() && folder.mkdirs()) {
      // What lies here is run, so it is for its owner alone.
      folder.setExecutable(false, false);
      folder.setExecutable(true, true);
    }
    return folder != null && folder.isDirectory() ? new BuildCache(folder, "" + tools) : null;
  }

  /** The model that these files last gave, if nothing that it was made from has changed. */
  @Nullable BuiltModel find(List<String> files) {
    try {
      BuiltModel model = BuiltModel.read(Files.readAllBytes(entry(files).toPath()), key(files));
      return model != null && model.isFresh() ? model : null;
    } catch (IOException absent) {
      return null;
    }
  }

  void keep(List<String> files, BuiltModel model) {
    File draft = new File(entry(files).getPath() + System.nanoTime() + MODEL);
    try {
      // A source that was saved during the compilation leaves it unclear what was compiled.
      if (model.isFresh()) {
        Path written = Files.write(draft.toPath(), model.toBytes(key(files)));
        Files.move(written, entry(files).toPath(), StandardCopyOption.ATOMIC_MOVE);
        prune(MODEL, MOST_MODELS);
        prune(ARCHIVE, MOST_ARCHIVES);
        prune(REHEARSAL, MOST_ARCHIVES);
      }
    } catch (IOException fullOrReadOnly) {
      draft.delete();
    }
  }

  /** Where the JVM keeps the compiler's classes in the form in which it has loaded them. */
  File archive() {
    return new File(folder, "compiler-" + Integer.toHexString(tools.hashCode()) + ARCHIVE);
  }

  /** Where the {@link Rehearsal} is kept. */
  File rehearsal() {
    return new File(folder, "compiler-" + Integer.toHexString(tools.hashCode()) + REHEARSAL);
  }

  private String key(List<String> files) {
    String where = new File("").getAbsolutePath();
    return String.join("\n", tools, "" + Locale.getDefault(), where, String.join("\n", files));
  }

  private File entry(List<String> files) {
    return new File(folder, "sojourn-" + Integer.toHexString(key(files).hashCode()) + MODEL);
  }

  /** Only its own files go, since the user may have named a folder that holds others. */
  private void prune(String ending, int most) {
    String start = ending.equals(MODEL) ? "sojourn-" : "compiler-";
    File[] all = folder.listFiles((in, name) -> name.startsWith(start) && name.endsWith(ending));
    if (all != null && all.length > most) {
      Arrays.sort(all, Comparator.comparingLong(File::lastModified));
      Arrays.asList(all).subList(0, all.length - most).forEach(File::delete);
    }
  }

  private static @Nullable File folder() {
    String chosen = System.getenv(VARIABLE);
    if (chosen != null && !chosen.isEmpty()) {
      return chosen.equals("off") ? null : new File(chosen);
    }
    for (String usual : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String caches = System.getenv(usual);
      if (caches != null && new File(caches).isAbsolute()) {
        return new File(caches, "sojourn/run");
      }
    }
    File home = new File(System.getProperty("user.home"));
    return home.isAbsolute() ? new File(home, ".cache/sojourn/run") : null;
  }
}
