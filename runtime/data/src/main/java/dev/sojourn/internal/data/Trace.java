package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.TraceRows;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a data file as arrivals, read one at a time in constant memory. Every failure is a
 * {@link BadInput} that gives the file, line, column and cause.
 */
final class Trace extends FieldCells implements TraceRows {
  private final Table table;
  private final TimeCells clock;
  private final @Nullable Instants instants;
  private final RunningSum sum = new RunningSum();
  private final Numbers gaps;
  private final Consumer<String> warnings;
  private boolean started;
  private double instant;
  private double gap;

  private Trace(
      Table table, TimeCells clock, boolean timed, int[] columns, Consumer<String> warnings) {
    super(table, columns, warnings);
    this.table = table;
    this.clock = clock;
    this.warnings = warnings;
    instants = timed ? new Instants(table, clock) : null;
    gaps = new Numbers(table, clock.column());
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
  static Trace open(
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
  public double number(int field) {
    return instants != null && column(field) == clock.column() ? instant : super.number(field);
  }

  @Override
  public void close() {
    table.close();
  }
}
