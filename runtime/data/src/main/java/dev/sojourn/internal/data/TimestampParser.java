package dev.sojourn.internal.data;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes dates and times apart. The time of day is scanned by hand on every row; the text around it
 * is parsed only when it differs from the previous row's.
 */
final class TimestampParser {
  private static final int LONGEST = 100;
  private static final Pattern COMPACT =
      Pattern.compile("^(\\d{8}|\\d{4}-\\d\\d-\\d\\d)[T_ ]?(\\d\\d)[-.]?(\\d\\d)[-.]?(\\d\\d)");
  private static final Pattern SUFFIX = Pattern.compile("[AaPp][Mm]|Z|UTC|GMT|[-+]\\d\\d:\\d\\d");

  /** Rows out of order go back and forth between a few years' days. */
  private static final int REMEMBERED = 4096;

  private final Map<String, TimeContext> known = new HashMap<>();
  private String before = "";
  private String after = "";
  private @Nullable TimeContext setting = new TimeContext(null, (char) 0, null);
  private int second;
  private int nano;

  /** Whether the cell is a date, a time of day or both. */
  static boolean isStamp(String cell) {
    return !Numerals.isNumber(cell) && new TimestampParser().read(cell) != null;
  }

  /** Whether {@code word} is the time of the date before it, or the end of the time before it. */
  static boolean continues(String start, String word) {
    if (start.indexOf(':') >= 0) {
      return SUFFIX.matcher(word).matches();
    }
    return word.indexOf(':') > 0
        && start.length() >= 6
        && Numerals.skipDigits(start, 0) < 5
        && Day.parse(start) != null;
  }

  /** The second of the day in the cell last read. */
  int second() {
    return second;
  }

  int nano() {
    return nano;
  }

  /** Reads a cell; null if it is no date or time. Equal surroundings give the same object. */
  @Nullable TimeContext read(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    String text = CellText.plain(cell);
    if (text.startsWith("[") && text.endsWith("]")) {
      text = text.substring(1, text.length() - 1);
    }
    if (text.indexOf(':') < 0) {
      text = COMPACT.matcher(text).replaceFirst("$1T$2:$3:$4");
    }
    second = 0;
    nano = 0;
    int colon = text.indexOf(':');
    // Web servers put a colon between the year and the hour.
    if (colon >= 4 && Numerals.skipDigits(text, colon - 4) == colon) {
      colon = text.indexOf(':', colon + 1);
    }
    if (colon < 0) {
      return text.isEmpty() ? null : around(text, text.length(), text.length());
    }
    int start = colon;
    while (start > 0 && Numerals.isDigit(text.charAt(start - 1))) {
      start--;
    }
    int hour = start == colon || colon - start > 2 ? -1 : Integer.parseInt(text, start, colon, 10);
    int end = readMinutes(text, colon);
    TimeContext found = hour < 0 || end < 0 ? null : around(text, start, end);
    if (found == null) {
      return null;
    }
    if (found.half() != 0) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (found.half() == 'p' ? 12 : 0);
    }
    // Timetables count past 24 hours, but a dated time stops there.
    boolean late = hour > 24 || (hour == 24 && second + nano > 0);
    second += hour * 3600;
    return late && found.day() != null ? null : found;
  }

  /** Reads minutes, seconds and their fraction. Returns where they end, or -1. */
  private int readMinutes(String text, int colon) {
    int minutes = twoDigits(text, colon + 1);
    int end = colon + 3;
    int seconds = 0;
    if (text.startsWith(":", end)) {
      seconds = twoDigits(text, end + 1);
      end += 3;
      if (text.startsWith(".", end) || text.startsWith(",", end)) {
        int stop = Numerals.skipDigits(text, end + 1);
        for (int i = end + 1; i < end + 10; i++) {
          nano = nano * 10 + (i < stop ? text.charAt(i) - '0' : 0);
        }
        end = stop;
      }
    }
    second = minutes * 60 + seconds;
    return minutes < 0 || seconds < 0 ? -1 : end;
  }

  private static int twoDigits(String text, int at) {
    return Numerals.skipDigits(text, at) == at + 2 && text.charAt(at) < '6'
        ? (text.charAt(at) - '0') * 10 + text.charAt(at + 1) - '0'
        : -1;
  }

  private @Nullable TimeContext around(String text, int start, int end) {
    if (start != before.length()
        || text.length() - end != after.length()
        || !text.startsWith(before)
        || !text.endsWith(after)) {
      before = text.substring(0, start);
      after = text.substring(end);
      if (known.size() == REMEMBERED) {
        known.clear();
      }
      setting =
          known.computeIfAbsent(before + '\n' + after, key -> TimeContext.parse(before, after));
    }
    return setting;
  }
}
