package dev.sojourn.internal.resume;

import java.lang.invoke.MethodHandles.Lookup;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The class files of a running program. A class can be changed until its loader has loaded it. */
final class LoadedFiles implements ClassFiles {
  /** What was defined in place of a class's file, as another model may use that class too. */
  private static final Attachment<byte[]> EDITED = new Attachment<>();

  private final FrameSpace space;
  private final Map<String, byte[]> replaced = new LinkedHashMap<>();
  private final Set<String> seen = new TreeSet<>();

  LoadedFiles(FrameSpace space) {
    this.space = space;
  }

  @Override
  public byte @Nullable [] read(String name) {
    byte[] bytes = replaced.get(name);
    for (int i = 0; bytes == null && i < space.loaders.size(); i++) {
      bytes = ClassFiles.read(space.loaders.get(i), name);
    }
    if (bytes != null) {
      seen.add(name);
    }
    return bytes;
  }

  @Override
  public boolean isLibrary(String name) {
    URL url = space.loaders.get(0).getResource(name + ".class");
    return url != null && url.getProtocol().equals("jar");
  }

  @Override
  public boolean areTogether(String one, String other) {
    return space.type(one).getModule().equals(space.type(other).getModule());
  }

  @Override
  public void replace(Map<String, byte[]> edited) {
    edited.forEach(
        (name, bytes) -> {
          try {
            Lookup beside = neighbour(name, edited.keySet());
            if (beside != null) {
              EDITED.get(beside.defineClass(bytes)).set(bytes);
            }
          } catch (ReflectiveOperationException | LinkageError | SecurityException tooLate) {
            // The plan is made again from the class as it is, and says what follows from that.
          }
          byte[] loaded = EDITED.get(space.type(name)).get();
          if (loaded != null) {
            replaced.put(name, loaded);
          }
        });
  }

  /** A class can be defined only through another of its package and its loader. */
  private @Nullable Lookup neighbour(String name, Set<String> edited)
      throws ReflectiveOperationException {
    String home = packageOf(name);
    String found = packageOf(space.generated).equals(home) ? space.generated : null;
    for (String other : seen) {
      if (found == null && packageOf(other).equals(home) && !edited.contains(other)) {
        found = other;
      }
    }
    Class<?> beside = found == null ? null : space.type(found);
    ClassLoader loader = beside == null ? null : beside.getClassLoader();
    if (beside == null || loader == null || ClassFiles.read(loader, name) == null) {
      return null;
    }
    ClassLoader parent = loader.getParent();
    return parent != null && ClassFiles.read(parent, name) != null ? null : space.rightsIn(beside);
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}
