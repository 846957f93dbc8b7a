package dev.sojourn.processor.launch;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * The classes of sojourn.jar, for the compiler. That would open the jar as a file system and walk
 * all of it, which takes a tenth of a small compilation, although the JVM has it open already.
 */
final class OwnJar implements Closeable {
  private static final String ENDING = JavaFileObject.Kind.CLASS.extension;

  private final ZipFile jar;
  private final Map<String, List<ZipEntry>> folders = new HashMap<>();

  final class Entry extends SimpleJavaFileObject {
    private final ZipEntry entry;

    private Entry(ZipEntry entry) {
      super(URI.create("sojourn:/" + entry.getName()), Kind.CLASS);
      this.entry = entry;
    }

    String binaryName() {
      String name = entry.getName();
      return name.substring(0, name.length() - ENDING.length()).replace('/', '.');
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }

  private OwnJar(File file) throws IOException {
    jar = new ZipFile(file);
    for (Enumeration<? extends ZipEntry> all = jar.entries(); all.hasMoreElements(); ) {
      ZipEntry entry = all.nextElement();
      String name = entry.getName();
      if (name.endsWith(ENDING)) {
        String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
        folders.computeIfAbsent(folder, any -> new ArrayList<>()).add(entry);
      }
    }
  }

  /** Null unless the class path is one jar with nothing else, as under {@code java -jar}. */
  static @Nullable OwnJar open() throws IOException {
    File only = new File(System.getProperty("java.class.path"));
    if (!only.isFile()) {
      return null;
    }
    OwnJar own = new OwnJar(only);
    if (own.folders.containsKey(OwnJar.class.getPackageName().replace('.', '/'))) {
      return own;
    }
    own.close();
    return null;
  }

  List<JavaFileObject> list(String packageName) {
    List<JavaFileObject> classes = new ArrayList<>();
    for (ZipEntry entry : folders.getOrDefault(packageName.replace('.', '/'), List.of())) {
      classes.add(new Entry(entry));
    }
    return classes;
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}
