package dev.sojourn.processor.compilers;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Files for the tests that compile on disk. */
public final class Folders {
  /** The top of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("sojourn.root"));

  private Folders() {}

  public static Path write(Path folder, String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files below a folder whose names end so, in order. */
  public static List<Path> find(Path folder, String ending) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .filter(f -> f.toString().endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** What a model is compiled against. The whole class path of the tests is slow to open. */
  static List<File> runtime() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            entry ->
                !entry.endsWith(".jar")
                    || entry.matches(".*[/\\\\](sojourn|jspecify|commons-rng-client)[^/\\\\]*"))
        .map(File::new)
        .filter(File::exists)
        .toList();
  }

  /** The same, and a folder of classes, as a class path. */
  public static String runtimePath(Path classes) {
    return Stream.concat(runtime().stream(), Stream.of(classes.toFile()))
        .map(File::getPath)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
