package dev.sojourn.internal.schedule;

import static dev.sojourn.internal.schedule.ScheduleReader.refused;
import static dev.sojourn.internal.schedule.WeeklySchedule.DAY;
import static dev.sojourn.internal.schedule.WeeklySchedule.WEEK;

import dev.sojourn.internal.time.TimeScale;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of a weekly schedule, each with days and hours: "Mon-Fri 06:00-22:00". */
final class Week {
  private static final Pattern HOURS = Pattern.compile("(\\d\\d?):([0-5]\\d)-(\\d\\d?):([0-5]\\d)");

  private final double[] values = new double[WEEK];
  private final @Nullable String[] entries = new String[WEEK];

  /** Hours that end before they start run into the next day. With no hours it is all day. */
  void add(double value, String when, String entry) {
    List<Integer> days = new ArrayList<>();
    List<String> hours = new ArrayList<>();
    for (String word : when.replaceAll("\\s*[-\u2013]\\s*", "-").split("[\\s,]+", -1)) {
      if (!word.isEmpty() && Character.isDigit(word.charAt(0))) {
        hours.add(word);
      } else if (hours.isEmpty()) {
        addDays(word, days, entry);
      } else {
        throw refused(entry, "goes on after its hours; start a new entry with \";\"");
      }
    }
    if (days.isEmpty()) {
      throw refused(entry, "names no day; write Mon-Sun for every day");
    }
    for (String span : hours.isEmpty() ? List.of("00:00-24:00") : hours) {
      Matcher parts = HOURS.matcher(span);
      int from = parts.matches() ? minute(parts, 1) : DAY;
      int to = from < DAY ? minute(parts, 3) : 0;
      if (from >= DAY || to > DAY) {
        throw refused(entry, "has \"" + span + "\" where hours such as 06:00-22:00 belong");
      }
      for (int day : days) {
        fill(day * DAY + from, day * DAY + (to > from ? to : to + DAY), value, entry);
      }
    }
  }

  Schedule schedule(TimeScale scale) {
    return new WeeklySchedule(values, scale);
  }

  private void fill(int from, int to, double value, String entry) {
    for (int minute = from; minute < to; minute++) {
      String earlier = entries[minute % WEEK];
      if (earlier != null) {
        throw refused(
            entry,
            "overlaps \"" + earlier + "\"; give each hour of the week one entry, with its total");
      }
      entries[minute % WEEK] = entry;
      values[minute % WEEK] = value;
    }
  }

  private static int minute(Matcher parts, int group) {
    return 60 * Integer.parseInt(parts.group(group)) + Integer.parseInt(parts.group(group + 1));
  }

  private static void addDays(String range, List<Integer> days, String entry) {
    String[] ends = range.split("-", 2);
    int last = day(ends[ends.length - 1], entry);
    for (int day = day(ends[0], entry); day != last; day = (day + 1) % 7) {
      days.add(day);
    }
    days.add(last);
  }

  private static int day(String name, String entry) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (name.length() >= 3 && day.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return day.getValue() - 1;
      }
    }
    throw refused(
        entry,
        "has \"" + name + "\" where a day belongs; write Mon, Tue, Wed, Thu, Fri, Sat or Sun");
  }
}
