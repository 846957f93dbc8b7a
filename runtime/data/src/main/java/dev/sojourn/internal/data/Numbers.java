package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One column read as numbers. It has one decimal mark, which its values or its user must show. */
final class Numbers {
  private static final Pattern DURATION = Pattern.compile("(\\d{1,9}):([0-5]\\d):([0-5]\\d.*)");
  private static final int LONGEST = 400;

  private final Table table;
  private final int column;
  private char mark;

  Numbers(Table table, int column) {
    this.table = table;
    this.column = column;
    String said = table.file().option("decimal");
    mark = said.isEmpty() ? 0 : said.equals("comma") ? ',' : '.';
  }

  /** The current row's value, which is finite. */
  double value() {
    double value = Numerals.simple(table.filled(column), mark == 0 ? '\n' : mark);
    if (Double.isNaN(value)) {
      value = Double.parseDouble(standard());
      if (Double.isInfinite(value)) {
        throw table.refuse(column, "is too large to compute with");
      }
    }
    return value + 0.0;
  }

  /** The current row's value with every digit. */
  BigDecimal exact() {
    // A vanishing value may have an exponent that BigDecimal cannot work with.
    return value() == 0 ? BigDecimal.ZERO : new BigDecimal(standard());
  }

  long integer(long min, long max) {
    double quick = Numerals.simple(table.filled(column), '\n');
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

  private String standard() {
    String cell = table.filled(column);
    if (cell.length() > LONGEST) {
      throw table.refuse(column, "is too long to be a number");
    }
    if (mark == 0) {
      mark = Numerals.markShownBy(cell);
      String underPoint = Numerals.standard(cell, '.');
      if (mark == 0 && underPoint != null && !underPoint.equals(Numerals.standard(cell, ','))) {
        mark = settle(CellText.plain(cell));
      }
    }
    String number = Numerals.standard(cell, mark == 0 ? '.' : mark);
    return number == null ? duration(cell) : number;
  }

  private String duration(String cell) {
    Matcher parts = DURATION.matcher(cell);
    if (!parts.matches() || !parts.group(3).matches("\\d\\d([.,]\\d+)?")) {
      throw notANumber(cell);
    }
    long minutes = Long.parseLong(parts.group(1)) * 60 + Long.parseLong(parts.group(2));
    BigDecimal seconds = new BigDecimal(parts.group(3).replace(',', '.'));
    return seconds.add(BigDecimal.valueOf(minutes * 60)).toPlainString();
  }

  /** The mark for a cell such as 1,234: from the rest of its column, else from other columns. */
  private char settle(String cell) {
    try (Table again = table.again()) {
      while (again.next()) {
        char shown = Numerals.markShownBy(again.cell(column));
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
          column, "is a date, not a number; only a column of instants may hold dates");
    }
    return table.unreadable(column, "a number", "12.5");
  }
}
