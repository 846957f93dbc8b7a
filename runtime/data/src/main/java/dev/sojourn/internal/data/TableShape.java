package dev.sojourn.internal.data;

import java.util.BitSet;
import java.util.List;

/**
 * Where the table is in a file, and its shape.
 *
 * @param headerLine 0 when there is no header
 * @param names the header's cells, or empty strings: one for each column
 * @param firstLine no row of data starts above this line
 * @param valued the columns that mostly hold numbers or dates
 * @param sample the first rows of data
 */
record TableShape(
    Separator separator,
    long headerLine,
    List<String> names,
    long firstLine,
    BitSet valued,
    List<List<String>> sample) {

  /** The shape of a format that names its columns itself, and has nothing above its rows. */
  static TableShape of(Separator separator, List<String> names, List<List<String>> sample) {
    BitSet valued = new BitSet();
    TimestampParser stamps = new TimestampParser();
    sample.forEach(row -> valued.or(Row.of(0, row, 0, stamps).values()));
    return new TableShape(separator, 0, names, 1, valued, sample);
  }

  /** Whether the first value in a column is a date, with or without a time. */
  boolean holdsDays(int column) {
    for (List<String> row : sample) {
      String cell = column < row.size() ? row.get(column) : "";
      if (!cell.isEmpty() && !CellText.isUnknown(cell)) {
        TimeContext context = Numerals.isNumber(cell) ? null : new TimestampParser().read(cell);
        return context != null && context.day() != null;
      }
    }
    return false;
  }

  /** The number of cells up to the last that is not empty. */
  static int extent(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  /** Whether these could as well be one column of numbers with decimal commas. */
  boolean mayBeDecimals() {
    if (separator != Separator.COMMA || headerLine > 0) {
      return false;
    }
    for (List<String> row : sample) {
      if (Numerals.standard(String.join(",", row), ',') == null) {
        return false;
      }
    }
    return true;
  }
}
