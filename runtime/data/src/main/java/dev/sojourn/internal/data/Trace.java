package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import dev.sojourn.internal.time.TimeScale;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a data file as arrivals, read one at a time in constant memory. Every failure is a
 * {@link BadInput} that gives the file, line, column and cause.
 */
final class Trace extends FieldCells implements TraceRows {
  private final Table table;
  private final DataFile file;
  private final ColumnRef clock;
  private final MissingCells rows;
  private final @Nullable Instants instants;
  private final Quantity gaps;
  private final RunningSum sum = new RunningSum();
  private boolean started;
  private boolean skippedAny;
  private double instant;
  private double gap;

  private Trace(Table table, ColumnRef clock, boolean timed, int[] columns) {
    super(table, columns);
    this.table = table;
    this.clock = clock;
    file = table.file();
    rows = new MissingCells(table, IntStream.concat(clock.all(), Arrays.stream(columns)));
    instants = timed ? new Instants(table, clock) : null;
    gaps = Quantity.of(table, clock);
  }

  static Trace open(DataFile file, TraceColumns wanted) {
    boolean timed = !wanted.time().isEmpty();
    if (timed != wanted.gap().isEmpty()) {
      throw file.error("a trace needs one column for its clock; give either time or gap");
    } else if (!timed && file.option("sort").equals("yes")) {
      throw file.error(
          "sort=yes orders rows by their instants, but this trace has gaps; remove it");
    }
    Table table = Table.open(file, timed ? wanted.time() : wanted.gap());
    try {
      Header header = table.header();
      ColumnRef clock =
          timed ? ColumnRef.find(header, wanted.time()) : ColumnRef.ofValues(header, wanted.gap());
      int[] columns = FieldColumns.match(table, clock, wanted.fields(), wanted.sealedFields());
      return new Trace(table, clock, timed, columns);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  @Override
  public boolean next() {
    gap = 0;
    long early = 0;
    while (rows.next()) {
      if (rows.isSkipped()) {
        skip();
      } else if (instants == null) {
        addGap();
        return true;
      } else if (readInstant(instants)) {
        if (early > 0) {
          file.notice(
              "skipped " + early + (early == 1 ? " row" : " rows") + " before the model's start");
        }
        return true;
      } else {
        early++;
      }
    }
    if (early > 0) {
      throw file.error(
          "every row is before the model's start, " + file.scale().date(0) + "; move the start");
    } else if (file.isPipe()) {
      rows.report();
    }
    return false;
  }

  /** The time that a skipped row waited for still passes. */
  private void skip() {
    if (!skippedAny) {
      skippedAny = true;
      rows.reportAhead();
    }
    if (instants == null && clock.all().noneMatch(table::lacks)) {
      addGap();
    }
  }

  private void addGap() {
    double value = gaps.value();
    if (value < 0) {
      throw negative();
    }
    gap += value;
    instant = sum.add(value);
    if (Double.isInfinite(instant)) {
      throw table.refuse(clock.first(), "makes the sum of the gaps too large to compute with");
    }
  }

  /** False for a row before the model's start that is to be skipped. */
  private boolean readInstant(Instants times) {
    times.read();
    instant = times.instant();
    if (instant < 0 && !times.isDated()) {
      throw negative();
    } else if (instant < 0 && !file.option("early").equals("skip")) {
      throw table.refuse(
          clock.first(),
          "is before the model's start, %s; move the start, or to leave out such rows give the file as %s"
              .formatted(file.scale().date(0), file.with("early", "skip")));
    } else if (instant < 0) {
      return false;
    }
    gap = started ? times.gap() : instant;
    if (!started && !times.isTime()) {
      warnOfCountedDates();
    }
    started = true;
    return true;
  }

  private BadInput negative() {
    return table.refuse(
        clock.first(),
        "is negative, but time starts at 0 and cannot go back; correct the cell"
            + table.asUnknown(clock.first()));
  }

  /** Taken as they are, such numbers put decades of idleness before the first arrival. */
  private void warnOfCountedDates() {
    TimeScale scale = file.scale();
    String unit = scale.hasUnit() ? scale.unitName() : "seconds";
    TimeColumn.warnIfDate(
        table,
        clock.first(),
        instant,
        "the first arrival is at time",
        "count " + (scale.hasStart() ? "from the model's start" : unit + " from the first row"));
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
    boolean isClock = instants != null && clock.subtracted() < 0 && column(field) == clock.first();
    return isClock ? instant : super.number(field);
  }

  @Override
  public void close() {
    table.close();
  }
}
