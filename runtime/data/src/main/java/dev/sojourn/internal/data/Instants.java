package dev.sojourn.internal.data;

import dev.sojourn.internal.time.TimeScale;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A column of instants that never go back. Numbers are taken as they are. Dates count from the
 * model's start, or else from the first row, and are subtracted as integers because a double holds
 * a date only to 0.2 µs.
 */
final class Instants {
  private final Table table;
  private final ColumnRef column;
  private final TimeColumn times;
  private final TimeScale scale;
  private @Nullable Instant origin;
  private Instant previous = Instant.EPOCH;
  private long previousLine;
  private String previousText = "";
  private double instant;
  private double gap;

  /** Sorts the table by the column, if its file's options ask for that. */
  Instants(Table table, ColumnRef column) {
    this.table = table;
    this.column = column;
    scale = table.file().scale();
    times = new TimeColumn(table, column);
    if (table.file().option("sort").equals("yes")) {
      table.sortBy(column);
    }
  }

  /** Reads the table's current row. */
  void read() {
    if (times.isDated()) {
      Instant now = times.onCalendar();
      if (origin == null) {
        table.file().noteTimes();
        origin = scale.hasStart() ? scale.origin() : now;
        previous = origin;
      }
      instant = between(origin, now);
      gap = between(previous, now);
      previous = now;
    } else {
      double now = times.number();
      gap = now - instant;
      instant = now;
    }
    if (gap < 0 && previousLine > 0) {
      throw table.refuse(
          column.first(),
          "is before %s on line %s, and time cannot go back; to sort the rows by time give the file as %s%s"
              .formatted(
                  CellText.quote(previousText),
                  previousLine,
                  table.file().with("sort", "yes"),
                  times.whyBack()));
    }
    previousLine = table.line();
    previousText = column.text(table);
  }

  boolean isDated() {
    return times.isDated();
  }

  /** Whether the values so far were dates or lengths of time, and not bare numbers. */
  boolean isTime() {
    return times.wasTime();
  }

  double instant() {
    return instant;
  }

  /** An instant that is no date, with every digit. */
  BigDecimal exact() {
    return times.numbers.exact();
  }

  double gap() {
    return gap;
  }

  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds are read too.
  private double between(Instant from, Instant to) {
    double whole = (double) (to.getEpochSecond() - from.getEpochSecond());
    return (whole * 1e9 + (to.getNano() - from.getNano())) / (double) scale.unitNanos();
  }
}
