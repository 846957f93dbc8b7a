package dev.sojourn.internal.schedule;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.schedule.Schedule.Span;
import dev.sojourn.internal.schedule.ScheduleReader.Kind;
import dev.sojourn.internal.time.TimeScale;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final TimeScale HOURS = TimeScale.of(TimeUnit.HOURS);
  private static final TimeScale PARIS = HOURS.in("Europe/Paris");

  @Test
  void spansRepeatAndEndInDecimal() {
    assertThat(spans("3 for 0.1; 1 for 12min", HOURS, 4)).isEqualTo("3<0.1 1<0.3 3<0.4 1<0.6");
    assertThat(read("30/d for 1, 0.75 for 1", Kind.RATES, HOURS).mean()).isEqualTo(1);
  }

  @Test
  void aLastSpanMayNeverEnd() {
    Schedule schedule = read("3 for 5, 1 for inf", Kind.SERVERS, HOURS);
    Span last = schedule.after(schedule.first());
    assertThat(last.end()).isPositiveInfinity();
    assertThat(List.of(schedule.max(), schedule.maxFrom(last), schedule.mean()))
        .containsExactly(3.0, 1.0, 1.0);
  }

  @Test
  void aWeekStartsOnMondayUnlessThereIsAStart() {
    String roster = "2 on Mon-Tue 06:00-22:00; 1 on Sat 08:00-12:00";
    assertThat(spans(roster, HOURS, 7)).isEqualTo("0<6 2<22 0<30 2<46 0<128 1<132 0<174");
    assertThat(spans(roster, HOURS.from("2027-01-09T09:30"), 2)).isEqualTo("1<2.5 0<44.5");
    assertThat(read(roster, Kind.SERVERS, HOURS).mean()).isWithin(1e-12).of(68 / 168.0);
  }

  @Test
  void daysAndHoursMayBeListsAndRunOverTheEnd() {
    assertThat(spans("1 on sunday 22:00-06:00, 2 on Tue,Thu 8:00-9:00, 10:00-11:00", HOURS, 6))
        .isEqualTo("1<6 0<32 2<33 0<34 2<35 0<80");
    assertThat(spans("4 on Sat-Mon", HOURS, 3)).isEqualTo("4<24 0<120 4<192");
  }

  @Test
  void aHolidayIsClosedFromMidnightToMidnight() {
    TimeScale scale = HOURS.from("2027-01-04").withHolidays("2027-01-05");
    assertThat(spans("1 on Mon-Sun 20:00-04:00", scale, 5)).isEqualTo("1<4 0<20 1<24 0<48 1<52");
  }

  @Test
  void aNightShiftIsShorterInSpringAndLongerInAutumn() {
    String night = "1 on Sat 22:00-06:00";
    assertThat(spans(night, PARIS.from("2027-03-27"), 2)).isEqualTo("0<22 1<29");
    assertThat(spans(night, PARIS.from("2027-10-30"), 2)).isEqualTo("0<22 1<31");
    assertThat(spans("1 on Sun 02:30-04:00", PARIS.from("2027-03-28"), 2)).isEqualTo("0<2 1<3");
  }

  @Test
  void throughAYearEachQuarterOfAnHourAgreesWithTheWallClock() {
    TimeScale scale = HOURS.in("Australia/Lord_Howe").from("2027-01-01").withHolidays("2027-04-25");
    Schedule schedule = read("2 on Sun 01:45-02:15; 1 on Sun 02:15-09:00", Kind.SERVERS, scale);
    Span span = schedule.first();
    for (int quarter = 0; quarter < 4 * 24 * 365; quarter++) {
      while (span.end() <= quarter / 4.0) {
        span = schedule.after(span);
      }
      ZonedDateTime wall = scale.origin().plusSeconds(900L * quarter).atZone(scale.zone());
      int minute = wall.getHour() * 60 + wall.getMinute();
      boolean works = wall.getDayOfWeek() == DayOfWeek.SUNDAY && wall.getDayOfYear() != 115;
      assertThat(span.value())
          .isEqualTo(!works || minute < 105 || minute >= 540 ? 0 : minute < 135 ? 2 : 1);
    }
  }

  @Test
  void mistakesAreNamed() {
    refused("2 on Mon-Fri 06:00-22:00; 1 on Fri 21:00-23:00", "overlaps \"2 on Mon-Fri");
    refused("2 on Mo 06:00-22:00", "\"Mo\" where a day belongs");
    refused("2 on 06:00-22:00", "names no day");
    refused("2 on Mon 6-22", "hours such as 06:00-22:00");
    refused("2 on Mon 06:00-24:30", "hours such as 06:00-22:00");
    refused("2 on Mon 06:00-12:00 Tue", "start a new entry");
    refused("2 on Mon; 1 for 5", "by the week");
    refused("1.5 on Mon", "whole number");
    refused("2 for 8m", "the units are");
    refused("2 for inf, 1 for 3", "never reached");
    refused("file('a.csv')", "how long each row lasts");
    refused("file('a.csv', each=1h, per=1h)", "remove per");
    assertThat(assertThrows(BadInput.class, () -> read("1 on Mon", Kind.RATES, TimeScale.NONE)))
        .hasMessageThat()
        .contains("@Model(unit");
  }

  private static void refused(String text, String words) {
    assertThat(assertThrows(BadInput.class, () -> read(text, Kind.SERVERS, HOURS)))
        .hasMessageThat()
        .contains(words);
  }

  private static Schedule read(String text, Kind kind, TimeScale scale) {
    return new ScheduleReader(kind, scale).check(text).orElseThrow();
  }

  /** The first spans, each as its value and its end. */
  private static String spans(String text, TimeScale scale, int count) {
    Schedule schedule = read(text, Kind.SERVERS, scale);
    List<String> spans = new ArrayList<>();
    for (Span span = schedule.first(); spans.size() < count; span = schedule.after(span)) {
      spans.add(Words.number(span.value()) + "<" + Words.number(span.end()));
    }
    return String.join(" ", spans);
  }
}
