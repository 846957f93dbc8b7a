package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.time.Durations;
import java.math.BigDecimal;
import java.util.List;

/**
 * One column read as numbers or as lengths of time. It has one decimal mark, which its values or
 * its user must show.
 */
final class Numbers implements Quantity {
  private static final int LONGEST = 400;

  private final Table table;
  private final int column;

  /** Whether bare numbers are seconds, by the file's format. */
  private final boolean inSeconds;

  private final boolean modelInSeconds;
  private char mark;
  private boolean sawBare;
  private boolean sawUnit;
  private boolean sawClock;

  Numbers(Table table, int column) {
    this.table = table;
    this.column = column;
    DataFile file = table.file();
    String said = file.option("decimal");
    mark = said.isEmpty() ? 0 : said.equals("comma") ? ',' : '.';
    inSeconds = file.format() == DataFile.Format.SWF && WorkloadFormat.isTime(column);
    modelInSeconds = file.scale().unitNanos() == 1_000_000_000;
  }

  @Override
  public double value() {
    double value = quickly(mark == 0 ? '\n' : mark);
    if (Double.isNaN(value)) {
      value = Double.parseDouble(standard());
      if (Double.isInfinite(value)) {
        throw table.refuse(column, "is too large to compute with");
      }
    }
    return value + 0.0;
  }

  @Override
  public BigDecimal exact() {
    // A vanishing value may have an exponent that BigDecimal cannot work with.
    return value() == 0 ? BigDecimal.ZERO : new BigDecimal(standard());
  }

  @Override
  public boolean isTime() {
    return sawUnit || sawClock || inSeconds;
  }

  /** The value of a few plain digits that need no converting; otherwise NaN. */
  private double quickly(char decimalMark) {
    double value = Numerals.simple(table.filled(column), decimalMark);
    if (sawUnit || (isTime() && !modelInSeconds)) {
      return Double.NaN;
    }
    sawBare |= value > 0;
    return value;
  }

  long integer(long min, long max) {
    double quick = quickly('\n');
    if (!Double.isNaN(quick) && (long) quick >= min && (long) quick <= max) {
      return (long) quick;
    }
    BigDecimal value = exact();
    if (value.stripTrailingZeros().scale() > 0) {
      throw table.refuse(column, "is not a whole number; round it, or make the field a double");
    }
    if (value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw table.refuse(
          column, "is not between " + min + " and " + max + "; give the field a wider type");
    }
    return value.longValue();
  }

  /** The current row's value in Java's spelling. */
  String standard() {
    String cell = table.filled(column);
    if (cell.length() > LONGEST) {
      throw table.refuse(column, "is too long to be a number");
    }
    String amount = DurationText.amount(cell);
    String unit = CellText.plain(cell.substring(amount.length()));
    if (mark == 0) {
      mark = Numerals.markShownBy(amount);
      String underPoint = Numerals.standard(amount, '.');
      if (mark == 0 && underPoint != null && !underPoint.equals(Numerals.standard(amount, ','))) {
        mark = settle(CellText.plain(amount));
      }
    }
    String number = Numerals.standard(amount, mark == 0 ? '.' : mark);
    if (number != null && unit.isEmpty() && (!inSeconds || modelInSeconds)) {
      sawBare |= Double.parseDouble(number) != 0;
      return unmixed(number);
    }
    BigDecimal nanos =
        DurationText.nanos(
            number == null
                ? DurationText.withPoints(cell)
                : number + (unit.isEmpty() ? "s" : unit));
    if (nanos == null) {
      throw notANumber(cell);
    }
    sawClock |= cell.indexOf(':') >= 0;
    sawUnit |= cell.indexOf(':') < 0 && !inSeconds;
    return unmixed(table.file().inUnits(nanos).toString());
  }

  /**
   * Beside 12ms, a bare 15 could be in any unit. Beside 0:01:30 it is seconds, as the model's are.
   */
  private String unmixed(String number) {
    if (sawBare && (sawUnit || (sawClock && !modelInSeconds))) {
      throw table.refuse(
          column,
          "is in a column that mixes bare numbers and lengths of time; give every value a unit");
    }
    return number;
  }

  /** The mark for a cell such as 1,234: from the rest of its column, else from other columns. */
  private char settle(String cell) {
    try (Table again = table.again()) {
      while (again.next()) {
        char shown = Numerals.markShownBy(DurationText.amount(again.cell(column)));
        if (shown != 0) {
          return shown;
        }
      }
    }
    boolean points = seenElsewhere('.');
    boolean commas = seenElsewhere(',');
    Separator separator = table.layout().separator();
    // In a comma-separated file, a quoted "3,4" may as well be a list.
    if (commas && !points && (separator != Separator.COMMA || cell.contains(","))) {
      return ',';
    }
    boolean usual = cell.contains(".") && separator != Separator.SEMICOLON;
    if ((points && !commas) || (usual && points == commas)) {
      return '.';
    }
    throw table.refuse(
        column,
        "is ambiguous, since its mark may set off decimals or thousands; give the file as "
            + table.file().with("decimal", "point")
            + " or "
            + table.file().with("decimal", "comma"));
  }

  private boolean seenElsewhere(char candidate) {
    for (List<String> row : table.layout().sample()) {
      for (String cell : row) {
        if (cell.indexOf(candidate) >= 0 && Numerals.markShownBy(cell) == candidate) {
          return true;
        }
      }
    }
    return false;
  }

  private BadInput notANumber(String cell) {
    if (Numerals.isNumber(cell)) {
      return table.refuse(
          column,
          "does not go with the decimal "
              + (mark == ',' ? "comma" : "point")
              + (table.file().option("decimal").isEmpty()
                  ? " that this column uses elsewhere; use one mark throughout"
                  : " named after the file; change the option or the cell"));
    }
    if (cell.matches("\\d+:\\d\\d([.,]\\d+)?")) {
      return table.refuse(
          column,
          "may be hours and minutes or minutes and seconds; write h:mm:ss or a number, or for times of day use time = in a trace and --gaps in fit");
    }
    if (TimestampParser.isStamp(cell)) {
      return table.refuse(
          column,
          "is a date, not a number; only a column of instants may hold dates, or a double field in a model with a start");
    }
    boolean hasUnit = !DurationText.amount(cell).equals(cell);
    return table.unreadable(
        column, "a number", hasUnit ? "12.5, or with one of the units " + Durations.UNITS : "12.5");
  }
}
