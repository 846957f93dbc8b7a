package dev.sojourn.internal.experiment.export;

import dev.sojourn.internal.bind.RowTable;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.store.Csv;
import dev.sojourn.internal.experiment.store.OutputFile;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Metered;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the CSV files of {@code --records} and {@code --per-replication} from the points' frames.
 */
final class RawTables {
  private final Plan plan;
  private final List<Path> points;

  private interface FrameReader {
    void accept(Frame frame) throws IOException;
  }

  RawTables(Plan plan, List<Path> points) {
    this.plan = plan;
    this.points = points;
  }

  /** Refuses a file that cannot be written, or that has another use. */
  void check() {
    List<OutputFile> files = new ArrayList<>();
    if (plan.records != null) {
      Set<String> tables = new LinkedHashSet<>();
      try (Replication run = plan.scenario(0).build(0, 0, false)) {
        for (Metered piece : run.kernel().metered()) {
          if (piece instanceof RowTable<?> table) {
            tables.add(table.path().declared());
          }
        }
      }
      if (tables.isEmpty()) {
        throw new BadInput(
            "--records writes the model's Rows, and it has none; declare a field such as Rows<Visit> visits, or use --per-replication");
      }
      try {
        Files.createDirectories(plan.records);
      } catch (IOException e) {
        throw new BadInput(
            "the records cannot be written to \""
                + plan.records
                + "\": no folder can be made there; choose another");
      }
      tables.forEach(table -> files.add(file(table)));
    }
    if (plan.perReplication != null) {
      files.forEach(other -> file(Frame.VALUES).apartFrom(other.path().toString(), other.what()));
      files.add(file(Frame.VALUES));
    }
    for (OutputFile file : files) {
      file.checked().apartFrom(plan);
    }
  }

  /** Returns a warning for each file that could not be written whole. */
  List<String> write() {
    Map<String, Set<String>> tables = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    try {
      read(
          null,
          frame ->
              tables
                  .computeIfAbsent(frame.table(), name -> new LinkedHashSet<>())
                  .addAll(frame.columns()));
    } catch (IOException e) {
      return List.of(String.valueOf(RawResults.noRoom(e).getMessage()));
    }
    tables.forEach(
        (table, columns) -> {
          try {
            file(table)
                .write(out -> write(table, List.copyOf(columns), out))
                .ifPresent(warnings::add);
          } catch (BadInput failure) {
            warnings.add(failure.getMessage());
          }
        });
    return warnings;
  }

  private void write(String table, List<String> columns, Writer out) throws IOException {
    List<String> own =
        new ArrayList<>(plan.antithetic ? List.of("replication", "twin") : List.of("replication"));
    for (String column : columns) {
      own.add(own.contains(column) ? (table.isEmpty() ? "metric" : table) + "." + column : column);
    }
    List<String> heads = new ArrayList<>();
    for (String name : plan.leadingColumns()) {
      heads.add(own.contains(name) ? "param." + name : name);
    }
    heads.addAll(own);
    Csv csv = new Csv(out);
    csv.writeRecord(heads);
    csv.flush();
    read(
        table,
        frame -> out.write(table.equals(Frame.VALUES) ? line(frame, columns) : frame.text()));
  }

  /** Points, and even replications, may differ in their metrics. */
  private static String line(Frame values, List<String> columns) {
    int end = values.text().lastIndexOf('\n');
    String[] cells = values.text().substring(end + 1).split(",", -1);
    Map<String, String> byMetric = new HashMap<>();
    for (int i = 0; i < values.columns().size(); i++) {
      byMetric.put(values.columns().get(i), cells[i]);
    }
    StringBuilder line = new StringBuilder(values.text().substring(0, end));
    for (String column : columns) {
      line.append(',').append(byMetric.getOrDefault(column, ""));
    }
    return line.append('\n').toString();
  }

  /** Reads the frames of one table or, with none named, of all without their text. */
  private void read(@Nullable String table, FrameReader reader) throws IOException {
    for (Path point : points) {
      try (DataInputStream in =
          new DataInputStream(new BufferedInputStream(new FileInputStream(point.toFile())))) {
        for (Frame frame = Frame.read(in, table); frame != null; frame = Frame.read(in, table)) {
          if (table == null || frame.table().equals(table)) {
            reader.accept(frame);
          }
        }
      }
    }
  }

  private OutputFile file(String table) {
    return table.equals(Frame.VALUES)
        ? new OutputFile(
            "the values of each replication", Objects.requireNonNull(plan.perReplication))
        : new OutputFile(
            "the rows of " + table, Objects.requireNonNull(plan.records).resolve(table + ".csv"));
  }
}
