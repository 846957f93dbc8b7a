package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.internal.time.TimeScale;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON Lines and the Standard Workload Format. */
class FormatsTest extends Fixture {
  private static final String JOB = " %d %d 3 %d 8 -1 -1 8 600 -1 1 7 1 -1 1 -1 -1 -1~";

  record Request(double at, String userId, String tags, Integer size) {}

  @Test
  void keysAreColumnsInAnyOrder() {
    String file =
        file(
            """
            {"at": 1.234, "user_id": "Zo\\u00eb", "tags": [1, {"a": "]"}], "size": 7, "usage": {"in": 3}}

            {"usage": {"in": 4e1}, "size": null, "user_id": "b", "at": 2}
            """);
    assertThat(reader.records(file, Request.class))
        .containsExactly(
            new Request(1.234, "Zoë", "[1, {\"a\": \"]\"}]", 7), new Request(2, "b", "", null))
        .inOrder();
    assertThat(reader.numbers(file, "usage.in")).isEqualTo(new double[] {3, 40});
    assertThat(refusal(() -> reader.numbers(file, "size")))
        .startsWith("t.csv, line 3, column 4 (size)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"x": 1}~{"x": 2        | line 2: "{"x": 2" is not one JSON object
          {"x": 1} {"x": 2}       | is not one JSON object
          [{"x": 1}, {"x": 2}]    | jq -c '.[]'
          {"x": 1, "x": 2}        | the key "x" comes twice
          {"x": 1}~{"x": NaN}     | missing=skip
          """)
  void badJsonIsRefusedByLine(String text, String message) {
    assertThat(refusal(() -> reader.numbers(file(lines(text)), "x"))).contains(message);
  }

  @Test
  void nestingHasALimit() {
    String deep = "{\"x\": 1, \"y\": " + "[".repeat(200_000) + "]".repeat(200_000) + "}";
    assertThat(refusal(() -> reader.numbers(file(deep), "x")))
        .contains("nested more than 100 deep");
  }

  @Test
  void aWantedKeyThatComesLateIsNotDroppedSilently() {
    String file = file("{\"time\": 1}\n".repeat(150) + "{\"time\": 2, \"size\": 5}\n");
    assertThat(instants(file)).hasSize(151);
    assertThat(refusal(() -> texts(file, "size"))).contains("line 151: the key \"size\" is wanted");
  }

  @Test
  void aWorkloadLogHasNamesSecondsAndUnknowns() {
    String file =
        file(
            lines(
                "; Version: 2.2~"
                    + "; Note: a, b~".repeat(120)
                    + JOB.formatted(1, 0, 90)
                    + JOB.formatted(2, 30, -1)
                    + JOB.formatted(3, 120, 30)));
    assertThat(refusal(() -> reader.numbers(file, "run"))).contains("\"t.csv?missing=skip\"");
    assertThat(reader.numbers(file + "?missing=skip", "run")).isEqualTo(new double[] {90, 30});
    reader = reader.in(TimeScale.of(TimeUnit.MINUTES));
    assertThat(instants(file, "submit", "")).containsExactly(0.0, 0.5, 2.0).inOrder();
    assertThat(reader.numbers(file, "requested_time")).isEqualTo(new double[] {10, 10, 10});
    assertThat(reader.numbers(file, "procs")).isEqualTo(new double[] {8, 8, 8});
  }
}
