package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.TraceRows;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a data file as arrivals, read one at a time in constant memory. Every failure is a
 * {@link BadInput} that gives the file, line, column and cause.
 */
public final class Trace implements TraceRows {
  private final Table table;
  private final TimeCells clock;
  private final @Nullable Instants instants;
  private final RunningSum sum = new RunningSum();
  private final int[] columns;
  private final Numbers[] numbers;
  private final Numbers gaps;
  private final Consumer<String> warnings;
  private boolean started;
  private boolean warnedOfEncoding;
  private double instant;
  private double gap;

  private Trace(
      Table table, TimeCells clock, boolean timed, int[] columns, Consumer<String> warnings) {
    this.table = table;
    this.clock = clock;
    this.columns = columns;
    this.warnings = warnings;
    instants = timed ? new Instants(table, clock) : null;
    gaps = new Numbers(table, clock.column());
    numbers = new Numbers[columns.length];
    for (int field = 0; field < columns.length; field++) {
      numbers[field] = new Numbers(table, columns[field]);
    }
  }

  /**
   * Opens a trace.
   *
   * @param path relative to the working directory, perhaps with reading options after a "?"
   * @param timeColumn the name or 1-based number of a column of instants, or empty
   * @param gapColumn likewise for intervals; exactly one of the two is given
   * @param fields the entity's fields that a column may fill
   * @param sealedFields its other fields, which no column may match
   */
  public static Trace open(
      Storage storage,
      String path,
      String timeColumn,
      String gapColumn,
      List<String> fields,
      List<String> sealedFields,
      Consumer<String> warnings) {
    DataFile file = new DataFile(path, storage);
    boolean timed = !timeColumn.isEmpty();
    if (timed != gapColumn.isEmpty()) {
      throw file.error("a trace needs one column for its clock; give either time or gap");
    }
    Table table = Table.open(file, timed ? timeColumn : gapColumn);
    try {
      TimeCells clock =
          timed
              ? TimeCells.find(table, timeColumn)
              : new TimeCells(table.header().require(gapColumn), -1);
      int[] columns = FieldColumns.match(table, clock, fields, sealedFields, warnings);
      return new Trace(table, clock, timed, columns, warnings);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  @Override
  public boolean next() {
    if (!table.next()) {
      return false;
    }
    if (instants == null) {
      gap = gaps.value();
      instant = sum.add(gap);
    } else {
      instants.read();
      instant = instants.instant();
      gap = instants.gap();
      if (!started && !instants.isDated()) {
        warnOfCountedDates();
      }
    }
    started = true;
    if (gap < 0) {
      throw table.refuse(
          clock.column(), "is negative, but time starts at 0 and cannot go back; correct the cell");
    }
    if (Double.isInfinite(instant)) {
      throw table.refuse(clock.column(), "makes the sum of the gaps too large to compute with");
    }
    return true;
  }

  /** Taken as they are, such numbers put decades of idleness before the first arrival. */
  private void warnOfCountedDates() {
    if (table.cell(clock.column()).matches("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d{6})?")) {
      warnOf("a date", "ymd");
    } else if (instant > 36_526 && instant < 55_000) {
      warnOf("a spreadsheet's serial date", "serial");
    } else if (instant > 9e8) {
      warnOf(
          "a Unix time",
          instant < 1e11
              ? "unix"
              : instant < 1e14 ? "unix-ms" : instant < 1e17 ? "unix-us" : "unix-ns");
    }
  }

  private void warnOf(String kind, String dates) {
    warnings.accept(
        table.place(clock.column())
            + ": the first arrival is at time "
            + Words.number(instant)
            + "; if that is "
            + kind
            + ", give the file as "
            + table.file().with("dates", dates)
            + " to count seconds from the first row");
  }

  @Override
  public double instant() {
    return instant;
  }

  @Override
  public double gap() {
    return gap;
  }

  @Override
  public boolean has(int field) {
    return columns[field] >= 0;
  }

  @Override
  public double number(int field) {
    return instants != null && columns[field] == clock.column() ? instant : numbers[field].value();
  }

  @Override
  public long integer(int field, long min, long max) {
    return numbers[field].integer(min, max);
  }

  @Override
  public boolean flag(int field) {
    return switch (CellText.key(table.filled(columns[field]))) {
      case "true", "t", "yes", "y", "on", "1", "1.0" -> true;
      case "false", "f", "no", "n", "off", "0", "0.0" -> false;
      default -> throw table.unreadable(columns[field], "true or false", "true, no or 1");
    };
  }

  @Override
  public String text(int field) {
    String text = table.cell(columns[field]);
    if (CellText.isAscii(text)) {
      return text;
    }
    if (table.guessedEncoding() && !warnedOfEncoding) {
      warnedOfEncoding = true;
      warnings.accept(
          table.place(columns[field])
              + ": the cell reads "
              + CellText.quote(text)
              + ". "
              + table.header().encodingAdvice());
    }
    // Text that looks the same should be equal, however it was typed or pasted.
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ');
  }

  @Override
  public <E extends Enum<E>> E choice(int field, E[] values) {
    String cell = table.filled(columns[field]);
    for (E value : values) {
      if (value.name().equals(cell)) {
        return value;
      }
    }
    String key = CellText.key(cell).replace("-", "");
    List<String> names = new ArrayList<>();
    List<E> matches = new ArrayList<>();
    for (E value : values) {
      names.add(value.name());
      if (CellText.key(value.name()).equals(key)) {
        matches.add(value);
      }
    }
    if (matches.size() != 1) {
      throw table.refuse(
          columns[field], "does not name one of the field's values; " + Words.suggest(cell, names));
    }
    return matches.get(0);
  }

  @Override
  public void close() {
    table.close();
  }
}
