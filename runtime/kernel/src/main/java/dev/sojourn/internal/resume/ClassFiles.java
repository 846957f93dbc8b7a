package dev.sojourn.internal.resume;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** The class files of a program, by internal name, as a compiler or a class loader has them. */
public interface ClassFiles {
  /** Null if there is no such class. */
  byte @Nullable [] read(String name);

  /** Whether the class comes from a jar, and so is not rebuilt with the model. */
  boolean isLibrary(String name);

  /** Rewrites a class; false if that is not possible here. */
  default boolean replace(String name, byte[] bytes) {
    return false;
  }

  static ClassFiles of(ClassLoader loader) {
    return new ClassFiles() {
      @Override
      public byte @Nullable [] read(String name) {
        try (InputStream in = loader.getResourceAsStream(name + ".class")) {
          return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public boolean isLibrary(String name) {
        URL url = loader.getResource(name + ".class");
        return url != null && url.getProtocol().equals("jar");
      }
    };
  }
}
