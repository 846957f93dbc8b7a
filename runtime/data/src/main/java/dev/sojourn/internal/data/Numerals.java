package dev.sojourn.internal.data;

import org.jspecify.annotations.Nullable;

/** The spellings of a number, under a given decimal mark. */
final class Numerals {
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numerals() {}

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /**
   * The value of up to fifteen digits with at most one decimal mark, or NaN. Both operands of the
   * division are exact, so the result is correctly rounded.
   */
  static double simple(String cell, char mark) {
    long digits = 0;
    int count = 0;
    int whole = -1;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (isDigit(c) && count < TENS.length - 1) {
        digits = digits * 10 + (c - '0');
        count++;
      } else if (c == mark && whole < 0) {
        whole = count;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : (double) digits / TENS[whole < 0 ? 0 : count - whole];
  }

  /** The number in Java's spelling, or null if the cell is not one under this decimal mark. */
  static @Nullable String standard(String cell, char mark) {
    String text = CellText.plain(cell);
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int at = skipDigits(text, start);
    StringBuilder number = new StringBuilder().append(text, 0, at);
    if (at > start && at - start <= 3 && at < text.length() && text.charAt(start) != '0') {
      char group = text.charAt(at);
      if (group != mark && ",. '".indexOf(group) >= 0) {
        while (at < text.length()
            && text.charAt(at) == group
            && skipDigits(text, at + 1) == at + 4) {
          number.append(text, at + 1, at + 4);
          at += 4;
        }
      }
    }
    boolean digits = at > start;
    if (at < text.length() && text.charAt(at) == mark) {
      int stop = skipDigits(text, at + 1);
      digits |= stop > at + 1;
      number.append('.').append(text, at + 1, stop);
      at = stop;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int from = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
      int stop = skipDigits(text, from);
      // An exponent never follows thousands marks, so 1.234e5 has one reading.
      digits &= stop > from && number.length() == at;
      number.append(text, at, stop);
      at = stop;
    }
    return digits && at == text.length() ? number.toString() : null;
  }

  static boolean isNumber(String cell) {
    return standard(cell, '.') != null || standard(cell, ',') != null;
  }

  /** The only decimal mark under which the cell is a number; 0 if there are none or two. */
  static char markShownBy(String cell) {
    boolean point = standard(cell, '.') != null;
    boolean comma = standard(cell, ',') != null;
    return point == comma ? 0 : point ? '.' : ',';
  }

  static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
