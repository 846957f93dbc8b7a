package dev.sojourn.internal.data;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** How the words in a file are trimmed, compared and quoted. */
final class CellText {
  private static final int SHOWN = 40;
  private static final Set<String> MISSING =
      Set.of("na", "n/a", "nan", "null", "none", "nil", "-", "--", "?", "inf", "-inf", "infinity");

  private CellText() {}

  /** A name without case, spaces, underscores or a choice of Unicode form. */
  static String key(String name) {
    String text = isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '_' && !isPadding(text.charAt(i))) {
        key.append(text.charAt(i));
      }
    }
    return key.toString().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /**
   * Full-width characters, minus signs, apostrophes and spaces in their ASCII form. Unicode's own
   * folding would also turn ten squared into 102.
   */
  static String plain(String text) {
    if (isAscii(text)) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= 0xFF01 && c <= 0xFF5E) {
        chars[i] = (char) (c - 0xFEE0);
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      } else if (c == 0x2212 || c == 0x2019) {
        chars[i] = c == 0x2212 ? '-' : '\'';
      }
    }
    return new String(chars);
  }

  /** Whether a cell is one of the usual ways of writing that there is no value. */
  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT))
        || (cell.startsWith("#") && cell.length() > 1 && !cell.startsWith("# "));
  }

  /** The same, but for infinities and failed formulas, which are faults rather than gaps. */
  static boolean isUnknown(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    return lower.equals("#n/a") || (MISSING.contains(lower) && !lower.contains("inf"));
  }

  /** A cell for a message: short, on one line, and with nothing that would drive a terminal. */
  static String shown(String cell) {
    String start = cell.length() > SHOWN ? cell.substring(0, SHOWN) + "..." : cell;
    return start.replaceAll("\\p{Cc}", "?");
  }

  static String quote(String cell) {
    return '"' + shown(cell) + '"';
  }
}
