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
