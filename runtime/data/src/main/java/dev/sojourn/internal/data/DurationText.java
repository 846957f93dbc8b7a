package dev.sojourn.internal.data;

import dev.sojourn.internal.time.Durations;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which files write lengths of time, beyond those that a model may use. */
final class DurationText {
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,9}) days?,? )?(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern UNIT = Pattern.compile("\\p{L}+");

  /** A lone m may be metres or months, so it is minutes only beside hours or seconds. */
  private static final Pattern MINUTES =
      Pattern.compile("(?<=h ?[\\d.]{1,9})m\\b|(?<=\\d)m(?= ?\\d)");

  private static final Map<String, String> SYMBOLS = new HashMap<>();

  static {
    for (String line :
        List.of(
            "ns nsec nanosecond",
            "us usec microsecond \u00b5s \u03bcs",
            "ms msec millisecond",
            "s sec second",
            "min minute",
            "h hr hour",
            "d day",
            "w wk week")) {
      String[] words = line.split(" ", -1);
      for (String word : words) {
        SYMBOLS.put(word, words[0]);
        if (word.length() > 2 || word.equals("hr") || word.equals("wk")) {
          SYMBOLS.put(word + "s", words[0]);
        }
      }
    }
  }

  private DurationText() {}

  /** Whether the cell is a length of time that could not pass for a time of day. */
  static boolean hasUnit(String cell) {
    return (endsInLetter(cell) || cell.contains(" day")) && nanos(withPoints(cell)) != null;
  }

  /** The cell in ASCII, with points for its decimal commas. */
  static String withPoints(String cell) {
    return DECIMAL_COMMA.matcher(CellText.plain(cell)).replaceAll(".");
  }

  private static boolean endsInLetter(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(cell.length() - 1));
  }

  /**
   * The number in a cell such as "1,5 ms", whose marks follow its column's; else the whole cell.
   */
  static String amount(String cell) {
    int end = cell.length();
    while (end > 0 && Character.isLetter(cell.charAt(end - 1))) {
      end--;
    }
    String amount = CellText.trim(cell.substring(0, end));
    return end < cell.length() && Numerals.isNumber(amount) ? amount : cell;
  }

  /** Reads 12ms, 1.5 hours, 1m30s, 0:01:30, 2 days 03:00:00 and PT1M30S; null for anything else. */
  static @Nullable BigDecimal nanos(String text) {
    if (text.startsWith("P")) {
      try {
        return nanos(Duration.parse(text));
      } catch (DateTimeException e) {
        return null;
      }
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return Durations.nanos(
          clock.replaceFirst(clock.group(1) == null ? "$2h$3min$4s" : "$1d$2h$3min$4s"));
    }
    BigDecimal plain = Durations.nanos(text);
    if (plain != null) {
      return plain;
    }
    String words = MINUTES.matcher(text).replaceAll("min");
    return Durations.nanos(UNIT.matcher(words).replaceAll(word -> symbol(word.group())));
  }

  /** Capitals are let in only in whole words, since MS, S and H are other units too. */
  private static String symbol(String word) {
    return SYMBOLS.getOrDefault(word.length() > 2 ? word.toLowerCase(Locale.ROOT) : word, word);
  }

  @SuppressWarnings("JavaDurationGetSecondsGetNano") // The seconds are read too.
  static BigDecimal nanos(Duration length) {
    return BigDecimal.valueOf(length.getSeconds())
        .movePointRight(9)
        .add(BigDecimal.valueOf(length.getNano()));
  }
}
