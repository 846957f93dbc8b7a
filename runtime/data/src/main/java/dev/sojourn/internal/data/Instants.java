package dev.sojourn.internal.data;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A column of instants that never go back. Numbers are taken as they are. Dates become seconds
 * since the first row, subtracted as integers because a double holds a date only to 0.2 µs.
 */
final class Instants {
  private static final double FARTHEST_SECOND = 1e12;

  private final Table table;
  private final TimeCells cells;
  private final Numbers numbers;
  private final Dates dates;
  private final String unit;
  private @Nullable Instant origin;
  private Instant previous = Instant.EPOCH;
  private long previousLine;
  private String previousText = "";
  private boolean written;
  private double instant;
  private double gap;

  Instants(Table table, TimeCells cells) {
    this.table = table;
    this.cells = cells;
    numbers = new Numbers(table, cells.column());
    dates = new Dates(table, cells);
    String said = table.file().option("dates");
    unit = said.equals("serial") || said.startsWith("unix") ? said : "";
  }

  /** Reads the table's current row. */
  void read() {
    boolean first = previousLine == 0;
    String text = cells.text(table);
    if (first) {
      written =
          unit.isEmpty() && !(table.file().option("dates").isEmpty() && Numerals.isNumber(text));
    }
    if (isDated()) {
      Instant now = written ? dates.value() : counted();
      if (origin == null) {
        origin = now;
        previous = now;
      }
      instant = seconds(origin, now);
      gap = seconds(previous, now);
      previous = now;
    } else {
      if (text.indexOf(':') >= 0) {
        throw table.refuse(
            cells.column(), "is not a plain number like those above it; make it one");
      }
      double now = numbers.value();
      gap = now - instant;
      instant = now;
    }
    if (gap < 0 && !first) {
      throw table.refuse(
          cells.column(),
          "is before "
              + CellText.quote(previousText)
              + " on line "
              + previousLine
              + ", and time cannot go back; sort the rows by time"
              + dates.otherCause());
    }
    previousLine = table.line();
    previousText = text;
  }

  boolean isDated() {
    return written || !unit.isEmpty();
  }

  double instant() {
    return instant;
  }

  /** An instant that is no date, with every digit. */
  BigDecimal exact() {
    return numbers.exact();
  }

  double gap() {
    return gap;
  }

  /** A date written as a count of days or of parts of a second. */
  private Instant counted() {
    BigDecimal count = numbers.exact();
    BigDecimal seconds =
        switch (unit) {
          // Spreadsheets keep milliseconds; further digits are the error of dividing a day.
          case "serial" ->
              count.multiply(BigDecimal.valueOf(86_400)).setScale(3, RoundingMode.HALF_EVEN);
          case "unix-ms" -> count.movePointLeft(3);
          case "unix-us" -> count.movePointLeft(6);
          case "unix-ns" -> count.movePointLeft(9);
          default -> count;
        };
    if (Math.abs(seconds.doubleValue()) >= FARTHEST_SECOND) {
      throw table.refuse(cells.column(), "is too large for dates=" + unit + "; check the unit");
    }
    long whole = seconds.longValue();
    return Instant.ofEpochSecond(
        whole, seconds.subtract(BigDecimal.valueOf(whole)).movePointRight(9).longValue());
  }

  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds are read too.
  private static double seconds(Instant from, Instant to) {
    double whole = (double) (to.getEpochSecond() - from.getEpochSecond());
    return (whole * 1e9 + (to.getNano() - from.getNano())) / 1e9;
  }
}
