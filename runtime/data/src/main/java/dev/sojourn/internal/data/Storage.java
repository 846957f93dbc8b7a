package dev.sojourn.internal.data;

import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.input.TraceRows;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Where the files that a model names are found: on this machine, or copied from another. */
public interface Storage extends Input {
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

  @Override
  default double[] numbers(String file, String column) {
    return Columns.numbers(this, file, column);
  }

  @Override
  default TraceRows trace(TraceColumns wanted, Consumer<String> warnings) {
    return Trace.open(
        this,
        wanted.file(),
        wanted.time(),
        wanted.gap(),
        wanted.fields(),
        wanted.sealedFields(),
        warnings);
  }
}
