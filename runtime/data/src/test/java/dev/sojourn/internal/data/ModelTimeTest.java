package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.internal.time.TimeScale;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A trace's dates on the clock of a model. */
class ModelTimeTest extends Fixture {
  private static final TimeScale MINUTES = TimeScale.of(TimeUnit.MINUTES);
  private static final TimeScale PARIS = MINUTES.in("Europe/Paris").from("2027-03-28T01:00");

  @Test
  void withNoUnitOneNoticeSaysSeconds() {
    reader = reader.in(TimeScale.NONE);
    String file = file(lines("time,took~2027-01-04 08:00,1min~2027-01-04 08:05,2min"));
    assertThat(values(file, "took")).containsExactly(60.0, 120.0).inOrder();
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains("read in seconds");
  }

  @Test
  void withAUnitDatesCountFromTheFirstRow() {
    reader = reader.in(MINUTES);
    assertThat(instants(file(lines("time~2027-01-04 08:00~2027-01-04 08:05"))))
        .containsExactly(0.0, 5.0)
        .inOrder();
    assertThat(instants(file(lines("time~7~9")))).containsExactly(7.0, 9.0).inOrder();
    assertThat(instants(file(lines("time~30s~1h")))).containsExactly(0.5, 60.0).inOrder();
    assertThat(warnings).isEmpty();
  }

  /** The clocks of Paris go from 02:00 to 03:00 that night. */
  @ParameterizedTest
  @CsvSource({
    "2027-03-28 03:30, '', 90",
    "03:30, '', 90",
    "2027-03-28 03:30, ?zone=UTC, 210",
    "2027-03-28T00:10Z, '', 10",
    "1806192600, ?dates=unix, 10",
    "46474.25, ?dates=serial, 240"
  })
  void withAStartTheyCountFromIt(String cell, String options, double minutes) {
    reader = reader.in(PARIS);
    assertThat(instants(file(lines("time~" + cell)) + options)).containsExactly(minutes);
  }

  @Test
  void rowsBeforeTheStartAreRefusedOrCounted() {
    reader = reader.in(PARIS);
    String file =
        file(lines("time,due~2027-03-27 09:00,2027-03-27 10:00~2027-03-28 01:20,2027-03-28 01:45"));
    assertThat(refusal(() -> instants(file))).contains("\"t.csv?early=skip\"");
    assertThat(instants(file + "?early=skip")).containsExactly(20.0);
    assertThat(warnings).containsExactly(file + ": skipped 1 row before the model's start");
    assertThat(values(file + "?early=skip", "due")).containsExactly(45.0);
  }
}
