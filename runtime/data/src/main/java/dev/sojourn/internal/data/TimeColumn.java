package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;

/** A column of instants in any order. Its first row shows whether they are dates or numbers. */
final class TimeColumn {
  private static final double FARTHEST_SECOND = 1e12;
  private static final long SERIAL_OF_1970 = 25_569;

  /** The values, where they are no dates. */
  final Quantity numbers;

  private final Table table;
  private final ColumnRef column;
  private final Dates dates;
  private final String counted;
  private boolean known;
  private boolean written;

  TimeColumn(Table table, ColumnRef column) {
    this.table = table;
    this.column = column;
    numbers = Quantity.of(table, column);
    dates = new Dates(table, column);
    String said = column.subtracted() < 0 ? table.file().option("dates") : "";
    counted = said.equals("serial") || said.startsWith("unix") ? said : "";
  }

  /** Warns if a bare number is of a size that dates have, and says what the option would do. */
  static void warnIfDate(Table table, int column, double value, String finding, String effect) {
    String kind = "a Unix time";
    String dates =
        value < 1e11 ? "unix" : value < 1e14 ? "unix-ms" : value < 1e17 ? "unix-us" : "unix-ns";
    if (table.cell(column).matches("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d{6})?")) {
      kind = "a date";
      dates = "ymd";
    } else if (value > 36_526 && value < 55_000) {
      kind = "a spreadsheet's serial date";
      dates = "serial";
    } else if (value <= 9e8) {
      return;
    }
    table
        .file()
        .warn(
            "%s: %s %s; if that is %s, give the file as %s to %s"
                .formatted(
                    table.place(column),
                    finding,
                    Words.number(value),
                    kind,
                    table.file().with("dates", dates),
                    effect));
  }

  /** Call it on a row, before any value is asked for. */
  boolean isDated() {
    if (!known) {
      known = true;
      table.filled(column.first());
      String text = column.text(table);
      boolean isAmount =
          Numerals.isNumber(text)
              ? table.file().option("dates").isEmpty()
              : DurationText.hasUnit(text);
      written = counted.isEmpty() && column.subtracted() < 0 && !isAmount;
    }
    return written || !counted.isEmpty();
  }

  boolean wasTime() {
    return written || !counted.isEmpty() || numbers.isTime();
  }

  /** The current row's date. A bare time of day falls on 1 January 1970, in UTC. */
  Instant instant() {
    return written ? dates.value() : count();
  }

  /** The same, but a bare time of day falls on the day that the model starts. */
  Instant onCalendar() {
    return dates.onCalendar(instant());
  }

  /** The current row's number. */
  double number() {
    if (column.subtracted() < 0 && !numbers.isTime() && column.text(table).indexOf(':') >= 0) {
      throw table.refuse(column.first(), "is not a plain number like those above it; make it one");
    }
    return numbers.value();
  }

  /** Equal for two columns whose last dates may be subtracted. */
  String kind() {
    return dates.kind();
  }

  /** What might make these times go back though they are right. */
  String whyBack() {
    return dates.otherCause();
  }

  /** A date written as a count of days or of parts of a second. */
  private Instant count() {
    BigDecimal count = numbers.exact();
    BigDecimal seconds =
        switch (counted) {
          // Spreadsheets keep milliseconds; further digits are the error of dividing a day.
          case "serial" ->
              count
                  .subtract(BigDecimal.valueOf(SERIAL_OF_1970))
                  .multiply(BigDecimal.valueOf(86_400))
                  .setScale(3, RoundingMode.HALF_EVEN);
          case "unix-ms" -> count.movePointLeft(3);
          case "unix-us" -> count.movePointLeft(6);
          case "unix-ns" -> count.movePointLeft(9);
          default -> count;
        };
    if (numbers.isTime() || Math.abs(seconds.doubleValue()) >= FARTHEST_SECOND) {
      throw table.refuse(
          column.first(),
          (numbers.isTime() ? "is no bare number" : "is too large")
              + " for dates="
              + counted
              + "; check the unit");
    }
    long whole = seconds.setScale(0, RoundingMode.FLOOR).longValue();
    return Instant.ofEpochSecond(
        counted.equals("serial") ? dates.inZone(whole) : whole,
        seconds.subtract(BigDecimal.valueOf(whole)).movePointRight(9).longValue());
  }
}
