package dev.sojourn.internal.data;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is written around a time of day. It seldom changes from one row to the next.
 *
 * @param half 'a' or 'p' on a twelve-hour clock, else 0
 * @param offset seconds ahead of UTC, if a zone is written
 */
record TimeContext(@Nullable Day day, char half, @Nullable Integer offset) {
  private static final Pattern AFTER =
      Pattern.compile(
          " *(?:(?<half>[ap])\\.?m\\.?)? *(?<zone>[a-z]{1,4})? *"
              + "(?:(?<sign>[-+])(?<hours>[01]?\\d):?(?<minutes>[0-5]\\d)?)?"
              + " *(?<remark>\\[[^]]*]|\\([^)]*\\)|[a-z]{3,4})?(?<year> +\\d{4})?");

  /** Zone names by hours ahead of UTC, from ten behind. */
  private static final List<String> ZONES =
      List.of(
          "hst",
          "akst",
          "pst akdt",
          "mst pdt",
          "cst mdt",
          "est cdt",
          "edt",
          "",
          "",
          "",
          "z utc ut gmt wet",
          "cet bst west",
          "eet cest",
          "eest msk",
          "",
          "",
          "",
          "",
          "sgt hkt",
          "jst kst",
          "aest",
          "aedt",
          "nzst",
          "nzdt");

  /** Reads the text before and after a time of day; null if it is not understood. */
  static @Nullable TimeContext parse(String before, String after) {
    Matcher parts = AFTER.matcher(after.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return null;
    }
    Integer offset = null;
    if (parts.group("sign") != null) {
      int minutes = parts.group("minutes") == null ? 0 : Integer.parseInt(parts.group("minutes"));
      int seconds = Integer.parseInt(parts.group("hours")) * 3600 + minutes * 60;
      offset = parts.group("sign").equals("-") ? -seconds : seconds;
    } else if (parts.group("zone") != null) {
      offset = offsetOf(parts.group("zone"));
    }
    if (offset == null && (parts.group("zone") != null || parts.group("remark") != null)) {
      return null;
    }
    String date = parts.group("year") == null ? before : before + parts.group("year");
    Day day = Day.parse(date);
    char half = parts.group("half") == null ? 0 : parts.group("half").charAt(0);
    return day == null && !date.isEmpty() ? null : new TimeContext(day, half, offset);
  }

  private static @Nullable Integer offsetOf(String zone) {
    for (int i = 0; i < ZONES.size(); i++) {
      if ((" " + ZONES.get(i) + " ").contains(" " + zone + " ")) {
        return (i - 10) * 3600;
      }
    }
    return null;
  }
}
