package dev.sojourn.internal.resume;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The class files of a program, by internal name, as a compiler or a class loader has them. */
public interface ClassFiles {
  /** Null if there is no such class. */
  byte @Nullable [] read(String name);

  /** Whether the class comes from a jar, and so is not rebuilt with the model. */
  boolean isLibrary(String name);

  /** Rewrites, in the order given, those of the classes that can still be changed. */
  void replace(Map<String, byte[]> edited);

  /** Whether two classes share their module, and so their class loader. */
  boolean areTogether(String one, String other);

  /** Null if the loader has no such class. */
  static byte @Nullable [] read(ClassLoader loader, String name) {
    try (InputStream in = loader.getResourceAsStream(name.concat(".class"))) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
