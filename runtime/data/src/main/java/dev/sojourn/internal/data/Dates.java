package dev.sojourn.internal.data;

import dev.sojourn.internal.time.TimeScale;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One column of written dates and times, read as points on the time line. */
final class Dates {
  /** Timetables count on past midnight, but no further than this. */
  private static final int LATEST_HOUR = 30;

  private final Table table;
  private final ColumnRef cells;
  private final TimeScale scale;
  private final TimestampParser stamps = new TimestampParser();
  private final @Nullable ZoneId zone;
  private @Nullable TimeContext last;
  private String order;
  private long midnight;
  private long latest = Long.MIN_VALUE;

  Dates(Table table, ColumnRef cells) {
    this.table = table;
    this.cells = cells;
    scale = table.file().scale();
    order = table.file().option("dates");
    String name = table.file().option("zone");
    try {
      zone = !name.isEmpty() ? ZoneId.of(name) : scale.hasStart() ? scale.zone() : null;
    } catch (DateTimeException e) {
      throw table.file().error("no time zone is named \"" + name + "\"; write it as Europe/Paris");
    }
  }

  @SuppressWarnings("ReferenceEquality") // Stamps returns the same object while nothing changes.
  Instant value() {
    table.filled(cells.first());
    TimeContext setting = stamps.read(cells.text(table));
    if (setting == null) {
      throw table.unreadable(
          cells.first(),
          last != null
              ? "a date and time like those above it"
              : order.isEmpty()
                  ? "a number or a date and time"
                  : "a date, as dates=" + order + " says",
          "2024-03-15 14:30:00");
    }
    if (stamps.second() >= LATEST_HOUR * 3600 && cells.text(table).matches("\\d\\d:\\d\\d")) {
      throw table.refuse(
          cells.first(),
          "is too late for hours and minutes, so the column may hold minutes and seconds; write h:mm:ss or a number");
    }
    if (setting != last) {
      change(setting);
    }
    long second = midnight + stamps.second();
    Integer offset = setting.offset();
    if (offset != null) {
      second -= offset;
      latest = second;
    } else if (setting.day() != null) {
      second = inZone(second);
    }
    return Instant.ofEpochSecond(second, stamps.nano());
  }

  /** Moves the last value to the day of the model's start, if it was a bare time of day. */
  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds are read too.
  Instant onCalendar(Instant value) {
    if (last == null || last.day() != null || !scale.hasStart()) {
      return value;
    }
    long second = scale.dateTime(0).toLocalDate().toEpochDay() * 86_400 + value.getEpochSecond();
    return Instant.ofEpochSecond(last.offset() == null ? inZone(second) : second, value.getNano());
  }

  /** Which parts the last value had. */
  String kind() {
    return last == null ? "" : (last.day() != null) + " " + (zone != null || last.offset() != null);
  }

  /** What might make these times go back though the rows are in order. */
  String otherCause() {
    if (last == null || last.offset() != null) {
      return "";
    }
    if (last.day() == null) {
      return ", or add dates if they pass midnight";
    }
    return zone != null
        ? ""
        : ", or name the zone if its clocks changed, as in "
            + table.file().with("zone", "Europe/Paris");
  }

  private void change(TimeContext setting) {
    Day day = setting.day();
    if (last != null && (day == null) != (last.day() == null)) {
      throw mixed(day == null, "date");
    }
    if (last != null && zone == null && (setting.offset() == null) != (last.offset() == null)) {
      throw mixed(setting.offset() == null, "time zone");
    }
    last = setting;
    if (day != null) {
      boolean plain = day.orders().size() == 1;
      if (!plain && order.isEmpty()) {
        order = settle(day);
      }
      String used = plain ? day.orders().get(0) : order;
      LocalDate date = day.in(used);
      if (date == null) {
        throw table.refuse(
            cells.first(), "is not in the calendar when read as " + used + "; correct the date");
      }
      midnight = date.toEpochDay() * 86_400;
    }
  }

  private RuntimeException mixed(boolean lacks, String part) {
    return table.refuse(
        cells.first(),
        (lacks ? "has no " : "has a ") + part + ", unlike the rows above; give all rows one");
  }

  /** The order of day, month and year: the only one in which the whole column is valid. */
  private String settle(Day first) {
    List<String> orders = new ArrayList<>(first.orders());
    boolean lastFieldChanges = false;
    TimestampParser ahead = new TimestampParser();
    try (Table again = table.again()) {
      while (orders.size() > 1 && again.next()) {
        TimeContext setting = ahead.read(cells.text(again));
        Day day = setting == null ? null : setting.day();
        if (day != null && day.orders().size() > 1) {
          lastFieldChanges |= !day.fields().get(2).equals(first.fields().get(2));
          // A date that fits no order is reported when its own row is read.
          if (orders.stream().anyMatch(candidate -> day.in(candidate) != null)) {
            orders.removeIf(candidate -> day.in(candidate) == null);
          }
        }
      }
    }
    // Two digits at the end that never change are a year.
    if (orders.size() > 1 && !lastFieldChanges) {
      orders.remove("ymd");
    }
    if (orders.size() == 1 || (first.dotted() && !orders.contains("ymd"))) {
      return orders.get(0);
    }
    throw table.refuse(
        cells.first(),
        "is ambiguous, since no row shows which number is the day and which the month; give the"
            + " file as "
            + String.join(
                " or ", orders.stream().map(each -> table.file().with("dates", each)).toList()));
  }

  /** In the hour that comes twice, the first reading is taken unless it would go back. */
  long inZone(long local) {
    ZoneId where = zone;
    if (where == null) {
      return local;
    }
    List<ZoneOffset> offsets =
        where.getRules().getValidOffsets(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC));
    if (offsets.isEmpty()) {
      throw table.refuse(
          cells.first(), "is in the hour that clocks skip in " + where + "; check the zone");
    }
    long early = local - offsets.get(0).getTotalSeconds();
    latest = early >= latest ? early : local - offsets.get(offsets.size() - 1).getTotalSeconds();
    return latest;
  }
}
