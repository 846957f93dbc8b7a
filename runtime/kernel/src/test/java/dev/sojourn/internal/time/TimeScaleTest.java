package dev.sojourn.internal.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TimeScaleTest {
  private static final TimeScale MINUTES = TimeScale.of(TimeUnit.MINUTES);
  private static final TimeScale PARIS = MINUTES.in("Europe/Paris").from("2027-03-27T00:00");

  @Test
  void durationsComeInTheModelsUnit() {
    assertThat(MINUTES.time("90s")).isEqualTo(1.5);
    assertThat(MINUTES.time("1h30min")).isEqualTo(90.0);
    assertThat(MINUTES.time("4w")).isEqualTo(40_320.0);
    assertThat(MINUTES.time("-0.5 d")).isEqualTo(-720.0);
    assertThat(TimeScale.of(TimeUnit.MILLISECONDS).time("1e2us")).isEqualTo(0.1);
    assertThat(MINUTES.rate("30/h").doubleValue()).isEqualTo(0.5);
    assertThat(MINUTES.rate("3/15min").doubleValue()).isEqualTo(0.2);
    assertThat(MINUTES.fromSeconds(90)).isEqualTo(1.5);
  }

  @Test
  void anythingElseIsLeftToTheCaller() {
    for (String text : List.of("", "5", "1e3", "5m", "h", "5h3", "5 hours", "-", "1/0h", "2/3")) {
      assertThat(MINUTES.time(text)).isNull();
      assertThat(MINUTES.rate(text)).isNull();
    }
  }

  @Test
  void aDateIsTheTimeThatHasReallyPassed() {
    assertThat(PARIS.time("2027-03-28")).isEqualTo(1440.0);
    assertThat(PARIS.time("2027-03-29")).isEqualTo(2880.0 - 60);
    assertThat(PARIS.time("2027-03-27 08:30")).isEqualTo(510.0);
    assertThat(PARIS.time("2027-03-27T00:00Z")).isEqualTo(60.0);
    assertThat(PARIS.date(2820)).isEqualTo("Mon 2027-03-29 00:00");
    assertThat(PARIS.timestamp(2820.5)).isEqualTo("2027-03-29T00:00:30+02:00");
  }

  @Test
  void aTimeThatADoubleMissesStillFallsOnItsMinute() {
    TimeScale days = TimeScale.of(TimeUnit.DAYS).from("2027-01-04");
    for (int day = 0; day < 400; day++) {
      assertThat(days.dateTime(day + 1 / 3.0).toLocalTime()).isEqualTo(LocalTime.of(8, 0));
    }
  }

  @Test
  void whatCannotBeMeantIsRefusedWithItsFix() {
    refused(() -> TimeScale.NONE.time("5min"), "@Model(unit = TimeUnit.MINUTES)");
    refused(() -> MINUTES.time("2027-01-04"), "start = ");
    refused(() -> MINUTES.withHolidays("2027-01-06"), "start = ");
    refused(() -> MINUTES.in("Paris"), "Europe/Paris");
    refused(() -> PARIS.time("2027-02-30"), "is no date");
    refused(() -> PARIS.time("2027-03-28T02:30"), "skip that hour");
    refused(() -> PARIS.time("2026-01-01"), "before the model's start, Sat 2027-03-27 00:00");
  }

  private static void refused(Executable code, String words) {
    assertThat(assertThrows(BadInput.class, code)).hasMessageThat().contains(words);
  }
}
