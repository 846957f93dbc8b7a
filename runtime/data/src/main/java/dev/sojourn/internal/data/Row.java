package dev.sojourn.internal.data;

import java.util.BitSet;
import java.util.List;

/**
 * One of the first rows of a file, as one separator cuts it.
 *
 * @param values the cells that are numbers or dates
 * @param block the number of empty rows above it
 */
record Row(long line, List<String> cells, BitSet values, int block) {
  static Row of(long line, List<String> cells, int block, TimestampParser stamps) {
    BitSet values = new BitSet();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      values.set(
          i,
          hasDigit(cell)
              && (Numerals.isNumber(cell)
                  || stamps.read(cell) != null
                  || DurationText.hasUnit(cell)));
    }
    return new Row(line, cells, values, block);
  }

  private static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** Whether the first, and most, of the given columns hold values here. */
  boolean isData(BitSet valued) {
    BitSet both = (BitSet) values.clone();
    both.and(valued);
    return !valued.isEmpty()
        && values.get(valued.nextSetBit(0))
        && 2 * both.cardinality() > valued.cardinality();
  }

  /** Whether this looks like data gone wrong, which must not pass for a title or a header. */
  boolean isSpoiled(BitSet valued) {
    int named = 0;
    int spoiled = 0;
    for (int i = valued.nextSetBit(0); i >= 0 && i < cells.size(); i = valued.nextSetBit(i + 1)) {
      String cell = cells.get(i);
      if (values.get(i) || CellText.isMissing(cell) || cell.matches("[-+]?\\d\\S*( \\S{1,3})?")) {
        spoiled++;
      } else if (!cell.isEmpty()) {
        named++;
      }
    }
    return values.intersects(valued) || spoiled > named;
  }

  boolean hasName(String key) {
    for (String cell : cells) {
      if (CellText.key(cell).equals(key)) {
        return true;
      }
    }
    return false;
  }
}
