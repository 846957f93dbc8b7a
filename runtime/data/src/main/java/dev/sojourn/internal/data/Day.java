package dev.sojourn.internal.data;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it is written: three fields, and the orders in which they might be meant.
 *
 * @param orders some of "dmy", "mdy" and "ymd"
 * @param dotted whether dots join the fields, a style in which the day comes first by custom
 */
record Day(List<String> fields, List<String> orders, boolean dotted) {
  private static final Pattern WORD = Pattern.compile("[0-9]+|[^-0-9/.,: ]+");
  private static final Pattern CELLS = Pattern.compile("\\d, *\\d");
  private static final List<String> MONTHS =
      words(
          "january february march april may june july august september october november december");
  private static final List<String> WEEKDAYS =
      words("monday tuesday wednesday thursday friday saturday sunday");
  private static final List<String> FILLERS = words("t _ at of st nd rd th 年 月 日 년 월 일");

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** The date in the text, or null if it does not look like one. */
  static @Nullable Day parse(String text) {
    List<String> fields = new ArrayList<>();
    int named = -1;
    for (Matcher words = WORD.matcher(text.toLowerCase(Locale.ROOT)); words.find(); ) {
      String word = words.group();
      int month = abbreviated(word, MONTHS);
      if (Numerals.isDigit(word.charAt(0)) && word.length() == 8) {
        fields.addAll(List.of(word.substring(0, 4), word.substring(4, 6), word.substring(6)));
      } else if (Numerals.isDigit(word.charAt(0)) && (word.length() <= 2 || word.length() == 4)) {
        fields.add(word);
      } else if (month >= 0 && named < 0) {
        named = fields.size();
        fields.add(Integer.toString(month + 1));
      } else if (!FILLERS.contains(word) && abbreviated(word, WEEKDAYS) < 0) {
        return null;
      }
    }
    // Numbers with commas between them are cells.
    if (fields.size() != 3 || (named < 0 && CELLS.matcher(text).find())) {
      return null;
    }
    List<String> orders = new ArrayList<>();
    for (String order : List.of("dmy", "mdy", "ymd")) {
      if ((named < 0 || order.indexOf('m') == named)
          && fields.get(order.indexOf('y')).length() > 1
          && fields.get(order.indexOf('m')).length() <= 2
          && fields.get(order.indexOf('d')).length() <= 2) {
        orders.add(order);
      }
    }
    return orders.isEmpty() ? null : new Day(fields, orders, text.contains("."));
  }

  private static int abbreviated(String word, List<String> names) {
    for (int i = 0; i < names.size() && word.length() >= 3; i++) {
      if (names.get(i).startsWith(word)) {
        return i;
      }
    }
    return -1;
  }

  /** The date when read in this order, or null if the calendar has none. */
  @Nullable LocalDate in(String order) {
    if (!orders.contains(order)) {
      return null;
    }
    String written = fields.get(order.indexOf('y'));
    int year = Integer.parseInt(written);
    if (written.length() == 2) {
      year += year < 69 ? 2000 : 1900;
    }
    int month = Integer.parseInt(fields.get(order.indexOf('m')));
    int day = Integer.parseInt(fields.get(order.indexOf('d')));
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? LocalDate.of(year, month, day)
        : null;
  }
}
