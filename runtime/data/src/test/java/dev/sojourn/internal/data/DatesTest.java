package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest extends Fixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd HH:mm:ss",
        "uuuu-MM-dd'T'HH:mm:ss.SSSXXX",
        "uuuu-MM-dd'T'HH:mm:ssXXX'['VV']'",
        "uuuu-MM-dd HH:mm:ss,SSS",
        "uuuu-MM-dd HH:mm:ss Z",
        "uuuu-MM-dd HH:mm:ss 'UTC'",
        "uuuu/M/d H:mm:ss",
        "uuuu.MM.dd HH:mm:ss",
        "uuuuMMdd'T'HHmmss'Z'",
        "uuuu-MM-dd_HH-mm-ss",
        "uuuu年M月d日 HH:mm:ss",
        "dd/MM/uuuu HH:mm:ss",
        "dd/MM/uu HH:mm:ss",
        "dd.MM.uuuu HH:mm:ss",
        "dd-MM-uuuu HH:mm:ss",
        "M/d/uuuu h:mm:ss a",
        "M/d/uu, h:mm:ss\u202fa",
        "d MMM uuuu HH:mm:ss",
        "dd-MMM-uu HH:mm:ss",
        "MMMM d, uuuu 'at' h:mm:ss a",
        "EEE, dd MMM uuuu HH:mm:ss 'GMT'",
        "EEE MMM ppd HH:mm:ss zzz uuuu",
        "EEE MMM dd uuuu HH:mm:ss 'GMT'Z '(Eastern Time)'",
        "'['dd/MMM/uuuu:HH:mm:ss Z']'"
      })
  void commonSpellingsGiveTheSameSeconds(String pattern) {
    ZonedDateTime start = ZonedDateTime.parse("2024-02-03T00:15:00-05:00[America/New_York]");
    StringBuilder text = new StringBuilder("time;n\n");
    for (long seconds : new long[] {0, 2, 43_200, 90_000, 2_000_007}) {
      ZonedDateTime time = start.plus(Duration.ofSeconds(seconds));
      text.append(DateTimeFormatter.ofPattern(pattern, Locale.US).format(time)).append(";1\n");
    }
    assertThat(instants(file(text.toString())))
        .containsExactly(0.0, 2.0, 43_200.0, 90_000.0, 2_000_007.0)
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          2023-11-16 18:17:03.9799600~2023-11-16 18:17:03.979960123 @ `` @ 1.23e-7
          2024-03-04~2024-03-05 00:00:01                 @ ``             @ 86401
          2024-03-04 23:00~2024-03-04 24:00              @ ``             @ 3600
          9:15~09:16:30.5                                @ ``             @ 90.5
          03/04/2024~04/04/2024                          @ ?dates=dmy     @ 86400
          03/04/2024~04/04/2024                          @ ?dates=mdy     @ 2678400
          03.04.2024~04.04.2024                          @ ``             @ 86400
          24-03-04~24-03-05                              @ ?dates=ymd     @ 86400
          2024-10-27T02:59+02:00~2024-10-27T02:01+01:00  @ ``             @ 120
          2024-11-03 01:59 EDT~2024-11-03 01:01 EST      @ ``             @ 120
          2024-10-27 02:59~2024-10-27 02:01              @ ?zone=Europe/Paris @ 120
          2024-03-31 01:59~2024-03-31 03:01              @ ?zone=Europe/Paris @ 120
          45355.3854166667~45355.3854398148              @ ?dates=serial  @ 2
          1700000000.000000001~1700000000.000000003      @ ?dates=unix    @ 2e-9
          1700000000000~1700000001500                    @ ?dates=unix-ms @ 1.5
          1700000000000000001~1700000000000000008        @ ?dates=unix-ns @ 7e-9
          """)
  void countsSecondsFromTheFirstRow(String rows, String options, double second) {
    assertThat(instants(file(lines("time~" + rows)) + options)).containsExactly(0.0, second);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          03/04/2024~04/04/2024                @ 2 @ "t.csv?dates=dmy" or "t.csv?dates=mdy"
          24-03-04~24-03-05                    @ 2 @ "t.csv?dates=ymd"
          13/04/2024~04/14/2024                @ 3 @ not in the calendar when read as dmy
          2023-02-28~2023-02-29                @ 3 @ not in the calendar
          2024-03-04~2024-03-04 25:00          @ 3 @ is not a date and time
          2024-03-04 10:00~2024-03-04 10:61    @ 3 @ is not a date and time
          2024-03-04 10:00~2024-03-04 09:00    @ 3 @ is before "2024-03-04 10:00" on line 2
          2024-03-04 10:00Z~2024-03-04 11:00   @ 3 @ has no time zone
          2024-03-04 10:00~11:00               @ 3 @ has no date
          2024-03-04 10:00~17                  @ 3 @ is not a date and time
          17~10:00:00                          @ 3 @ is not a plain number
          23:59~00:01                          @ 3 @ midnight
          5~4                                  @ 3 @ time cannot go back
          -1~4                                 @ 2 @ is negative
          """)
  void refuses(String rows, int line, String cause) {
    String message = refusal(() -> instants(file(lines("time~" + rows))));
    assertThat(message).startsWith("t.csv, line " + line + ", column 1 (time): ");
    assertThat(message).contains(cause);
  }

  @Test
  void evidenceOfTheOrderMayComeLate() {
    String path = file("time\n" + "03/04/2024\n".repeat(5000) + "13/04/2024\n");
    assertThat(instants(path).get(5000)).isEqualTo(864_000.0);
  }

  @Test
  void dateAndTimeMayBeOneColumnOrTwo() {
    String rows = "2024-03-04 23:59:00 7\n2024-03-05 00:01:00 8\n";
    assertThat(instants(file("time n\n" + rows))).containsExactly(0.0, 120.0);
    assertThat(instants(file(rows), "1", "")).containsExactly(0.0, 120.0);
    assertThat(instants(file("date time n\n" + rows), "date+time", "")).containsExactly(0.0, 120.0);
  }

  @Test
  void theMachinesTimeZoneDoesNotMatter() {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    try {
      assertThat(instants(file("time\n2024-03-10 01:00\n2024-03-10 04:00\n"))).contains(10_800.0);
    } finally {
      TimeZone.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"45355.5, serial", "1700000000, unix", "1700000000000, unix-ms"})
  void numbersThatLookLikeDatesAreKeptWithAWarning(double number, String option) {
    assertThat(instants(file("time\n" + number))).containsExactly(number);
    assertThat(warnings.get(0)).contains("?dates=" + option + '"');
  }

  @ParameterizedTest
  @CsvSource({"2024-03-14 09:00:", "2024-03-14T09:00:", "09:00:"})
  void theHeaderSaysWhetherACommaEndsTheTime(String start) {
    String rows = start + "00,500\n" + start + "30,750\n";
    assertThat(instants(file("time,size\n" + rows))).containsExactly(0.0, 30.0);
    assertThat(instants(file("time,size\n" + rows), "1", "")).containsExactly(0.0, 30.0);
    assertThat(instants(file("time\n" + rows))).containsExactly(0.0, 30.25);
    assertThat(refusal(() -> instants(file(rows), "1", ""))).contains("?separator=none");
    assertThat(instants(file(rows) + "?separator=none", "1", "")).containsExactly(0.0, 30.25);
    assertThat(instants(file(rows + start + "40,64\n"), "1", "")).containsExactly(0.0, 30.0, 40.0);
  }

  @ParameterizedTest
  @CsvSource({"20240315, 20240401, 1468800", "20240315235959, 20240316000001, 2"})
  void digitsAreADateWhenTheOptionSaysSo(String first, String second, double seconds) {
    String path = file("time\n" + first + "\n" + second + "\n");
    assertThat(instants(path + "?dates=ymd")).containsExactly(0.0, seconds);
    assertThat(instants(path)).contains(Double.valueOf(first));
    assertThat(warnings.get(0)).contains("?dates=ymd");
  }

  @Test
  void minutesAndSecondsAreNotTakenForHours() {
    assertThat(refusal(() -> instants(file("time\n00:10\n45:10\n")))).contains("write h:mm:ss");
  }

  @Test
  void gapsKeepEveryDigitOfLongNumbers() {
    String path = file("t\n1700000000000000058\n1700000000000001035\n");
    assertThat(reader.series(path, "", true).values()).isEqualTo(new double[] {977});
    assertThat(reader.series(path + "?dates=unix-ns", "", false).values())
        .isEqualTo(new double[] {977e-9});
  }
}
