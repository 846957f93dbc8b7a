package dev.sojourn.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import dev.sojourn.internal.time.TimeScale;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Writes files and reads them back, for the tests of the reader. */
abstract class Fixture {
  @TempDir Path folder;
  DataReader reader = new DataReader(Storage.LOCAL).in(TimeScale.of(TimeUnit.SECONDS));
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

  TraceRows trace(String path, String... fields) {
    return reader.trace(
        new TraceColumns(path, "time", "", List.of(fields), List.of()), warnings::add);
  }

  List<Double> instants(String path, String time, String gap) {
    List<Double> instants = new ArrayList<>();
    try (TraceRows trace =
        reader.trace(new TraceColumns(path, time, gap, List.of(), List.of()), warnings::add)) {
      while (trace.next()) {
        instants.add(trace.instant());
      }
    }
    return instants;
  }

  List<Double> instants(String path) {
    return instants(path, "time", "");
  }

  /** What a trace gives one field, row by row. */
  List<Double> values(String path, String field) {
    return column(path, field, trace -> trace.number(0));
  }

  List<String> texts(String path, String field) {
    return column(path, field, trace -> trace.has(0) ? trace.text(0) : "");
  }

  private <T> List<T> column(String path, String field, Function<TraceRows, T> cell) {
    List<T> cells = new ArrayList<>();
    try (TraceRows trace = trace(path, field)) {
      while (trace.next()) {
        cells.add(cell.apply(trace));
      }
    }
    return cells;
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
