package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import dev.sojourn.internal.time.TimeScale;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows out of order, values that are missing, durations and differences. */
class MessyRowsTest extends Fixture {
  @Test
  void sortingIsStableAndKeepsEachRowsCellsAndLine() {
    String file = file(lines("time,note~5,late~1,\"é, first\"~5,later~2,"));
    assertThat(refusal(() -> instants(file))).contains("\"t.csv?sort=yes\"");
    assertThat(texts(file + "?sort=yes", "note"))
        .containsExactly("é, first", "", "late", "later")
        .inOrder();
    String bad = file(lines("time,size~5,1~1,2~3,x")) + "?sort=yes";
    assertThat(refusal(() -> values(bad, "size"))).startsWith("t.csv, line 4, column 2");
  }

  @Test
  void sortedDatesCountFromTheEarliest() {
    String file = file(lines("time~2024-03-01 10:00:00.5~2024-03-01 10:00:00.25~2024-02-29 10:00"));
    assertThat(instants(file + "?sort=yes")).containsExactly(0.0, 86400.25, 86400.5).inOrder();
  }

  @Test
  void aFileTooLargeForOneRunIsMergedAndSortedAfreshWhenItChanges() {
    String padding = "x".repeat(9000);
    for (int rows : new int[] {2003, 2011}) {
      StringBuilder text = new StringBuilder("time,size,note\n");
      for (int i = 0; i < rows; i++) {
        int time = i * 700 % rows;
        text.append(time)
            .append(',')
            .append(2 * time)
            .append(',')
            .append(i < 100 ? "" : padding)
            .append('\n');
      }
      String file = file(text.toString()) + "?sort=yes";
      List<Double> doubled = IntStream.range(0, rows).mapToObj(i -> 2.0 * i).toList();
      assertThat(values(file, "size")).isEqualTo(doubled);
      assertThat(values(file, "size")).isEqualTo(doubled);
    }
  }

  @Test
  void skippedRowsAreCountedAloudThoughTheTraceIsLeftEarly() {
    String file = file(lines("time,size,unread~1,10,~2,,a~3,30,b~,40,c~5,NA,d~6,60,e"));
    assertThat(values(file + "?missing=skip&sort=yes", "size"))
        .containsExactly(10.0, 30.0, 60.0)
        .inOrder();
    warnings.clear();
    try (TraceRows trace = trace(file + "?missing=skip", "size")) {
      trace.next();
      trace.next();
      assertThat(trace.gap()).isEqualTo(2);
    }
    assertThat(warnings)
        .containsExactly(
            file
                + ": skipped 3 of 6 rows for a missing value, the first on line 3, column 2 (size)");
  }

  @Test
  void theGapOfASkippedRowStillPasses() {
    TraceColumns wanted =
        new TraceColumns(
            file(lines("gap,size~1,10~2,~4,30")) + "?missing=skip",
            "",
            "gap",
            List.of("size"),
            List.of());
    try (TraceRows trace = reader.trace(wanted, warnings::add)) {
      trace.next();
      trace.next();
      assertThat(List.of(trace.instant(), trace.gap())).containsExactly(7.0, 6.0).inOrder();
    }
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "n/a, ''", "unknown, ''", "-1.0, ?null=-1"})
  void aRefusalNamesOptionsThatLetTheFileIn(String cell, String options) {
    String file = file(lines("id,x~1,4~2," + cell + "~3,-10"));
    Matcher named =
        Pattern.compile("\"t.csv(\\?.*?)\"")
            .matcher(refusal(() -> reader.numbers(file + options, "x")));
    assertThat(named.find()).isTrue();
    assertThat(reader.numbers(file + named.group(1), "x")).isEqualTo(new double[] {4, -10});
    assertThat(reader.notices().get(0)).contains("skipped 1 of 3 rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at,size~2.25,10~4.5,11~6.75,12          | size
          2.25,10~4.5,11~6.75,12                  | 2
          at size~2.25 10~4.5 11~6.75 12          | 2
          a b c~1 10 24~2 11 24~3 12 24           | 2
          a,b,c~1.5,10,08:00~2.5,11,09:00~3.5,12,10:00 | 2
          """)
  void aRowOfNumbersDoesNotPassForADate(String text, String column) {
    assertThat(reader.numbers(file(lines(text)), column)).isEqualTo(new double[] {10, 11, 12});
  }

  @Test
  void aDayAndAClockAloneAreTwoColumns() {
    String file = file(lines("day,clock~2024-03-15,14:30~2024-03-16,14:31"));
    assertThat(instants(file, "day+clock", "")).containsExactly(0.0, 86_460.0).inOrder();
    assertThat(instants(file, "clock", "")).containsExactly(0.0, 60.0).inOrder();
  }

  @Test
  void skippingEveryRowIsRefused() {
    assertThat(refusal(() -> reader.numbers(file(lines("id,x~1,~2,")) + "?missing=skip", "x")))
        .contains("leaves no row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12ms            | 0.012
          850 µs          | 0.00085
          1,5 s           | 1.5
          1,500.5ms       | 1.5005
          2 Hours         | 7200
          1h30m           | 5400
          1m30.5s         | 90.5
          0:01:30         | 90
          2 days 00:00:01 | 172801
          1 day, 0:00:01  | 86401
          PT1M30S         | 90
          """)
  void durationsComeInTheModelsUnit(String cell, double seconds) {
    reader = reader.in(TimeScale.NONE);
    String file = file(lines("id;took~1;" + cell + "~2;0"));
    assertThat(reader.numbers(file, "took")).isEqualTo(new double[] {seconds, 0});
    assertThat(reader.notices()).hasSize(1);
    DataReader inMinutes = reader.in(TimeScale.of(TimeUnit.MINUTES));
    assertThat(inMinutes.numbers(file, "took")[0]).isWithin(1e-12).of(seconds / 60);
    assertThat(inMinutes.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5m~6m     | units ns, us
          12ms~15   | mixes bare numbers
          15~12ms   | mixes bare numbers
          1,500ms   | decimal=comma
          """)
  void aDoubtfulDurationIsRefused(String cells, String message) {
    String file = file(lines("id;took~1;" + cells.replace("~", "~2;")));
    assertThat(refusal(() -> reader.numbers(file, "took"))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1                    | 0.3                    | 0.2
          08:00                  | 08:30                  | 1800
          500ms                  | 2s                     | 1.5
          2024-03-31T01:30+01:00 | 2024-03-31T03:30+02:00 | 3600
          """)
  void aColumnMayBeADifference(String start, String end, double difference) {
    String file = file(lines("check-in,check-out~" + start + "," + end));
    assertThat(reader.numbers(file, "check-out-check-in")).isEqualTo(new double[] {difference});
    assertThat(reader.series(file, "2-1", false).values()).isEqualTo(new double[] {difference});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          23:50,00:10            | end-start | pass midnight
          08:00,2024-03-01 09:00 | end-start | not of the same kind
          5,9s                   | end-start | not of the same kind
          1,2                    | end-strat | did you mean "start"?
          """)
  void aDoubtfulDifferenceIsRefused(String row, String column, String message) {
    assertThat(refusal(() -> reader.numbers(file(lines("start,end~" + row)), column)))
        .contains(message);
  }

  @Test
  void aDifferenceOfSerialDatesIsInDaysOnlyWithAWarning() {
    String file = file(lines("start,end~45366.5,45366.75"));
    assertThat(reader.numbers(file, "end-start")).isEqualTo(new double[] {0.25});
    assertThat(reader.notices().get(0)).contains("?dates=serial");
    assertThat(reader.numbers(file + "?dates=serial", "end-start"))
        .isEqualTo(new double[] {21_600});
  }

  @Test
  void aTableOfSettingsRespellsItsNumbers() {
    assertThat(reader.table(file(lines("name;desk.servers;desk.mean~base;2,0;1,5~lean;1;"))))
        .containsExactly(
            Map.of("name", "base", "desk.servers", "2", "desk.mean", "1.5"),
            Map.of("name", "lean", "desk.servers", "1", "desk.mean", ""))
        .inOrder();
  }
}
