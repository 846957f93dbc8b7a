package dev.sojourn.internal.data;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Where the files that a model names are found: on this machine, or copied from another. */
public interface Storage {
  /** This machine's files, by the working directory. */
  Storage LOCAL =
      new Storage() {
        @Override
        public boolean exists(String name) {
          try {
            return Files.exists(path(name));
          } catch (InvalidPathException e) {
            return false;
          }
        }

        @Override
        public Path path(String name) {
          return Path.of(name).toAbsolutePath();
        }
      };

  boolean exists(String name);

  /** Where to read the file from. Throws {@link InvalidPathException} for an impossible name. */
  Path path(String name);
}
