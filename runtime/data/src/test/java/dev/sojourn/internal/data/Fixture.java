package dev.sojourn.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes files and reads them back, for the tests of the reader. */
abstract class Fixture {
  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  String file(String text) {
    return file(text.getBytes(UTF_8));
  }

  String file(byte[] bytes) {
    try {
      return Files.write(folder.resolve("t.csv"), bytes).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Trace trace(String path, String... fields) {
    return Trace.open(Storage.LOCAL, path, "time", "", List.of(fields), List.of(), warnings::add);
  }

  List<Double> instants(String path, String time, String gap) {
    List<Double> instants = new ArrayList<>();
    try (Trace trace =
        Trace.open(Storage.LOCAL, path, time, gap, List.of(), List.of(), warnings::add)) {
      while (trace.next()) {
        instants.add(trace.instant());
      }
    }
    return instants;
  }

  List<Double> instants(String path) {
    return instants(path, "time", "");
  }

  /** The message of the refusal, with the file's folder left out. */
  String refusal(Executable reading) {
    return assertThrows(BadInput.class, reading)
        .getMessage()
        .replace(folder.resolve("t.csv").toString(), "t.csv");
  }

  /** Lines written on one line, with a tilde for each break. */
  static String lines(String text) {
    return text.replace('~', '\n') + "\n";
  }
}
