package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest extends Fixture {
  private enum Kind {
    SMALL,
    VERY_LARGE
  }

  @Test
  void textThatLooksTheSameIsEqual() {
    try (TraceRows trace = trace(file("time,city\n1,Sa\u0303o\u00A0Paulo\n"), "city")) {
      trace.next();
      assertThat(trace.text(0)).isEqualTo("São Paulo");
    }
  }

  @Test
  void fillsFieldsOfEveryType() {
    String path =
        file(
            """
            time,Request ID,urgent,kind,note,unused
            2,9007199254740993,Yes,very large,"say ""hi"", twice",x
            5,12.0,FALSE,small,,y
            """);
    try (TraceRows trace = trace(path, "requestId", "urgent", "kind", "note", "absent")) {
      assertThat(trace.has(0)).isTrue();
      assertThat(trace.has(4)).isFalse();
      trace.next();
      assertThat(trace.gap()).isEqualTo(2.0);
      assertThat(trace.integer(0, 0, Long.MAX_VALUE)).isEqualTo(9007199254740993L);
      assertThat(trace.flag(1)).isTrue();
      assertThat(trace.choice(2, Kind.values())).isEqualTo(Kind.VERY_LARGE);
      assertThat(trace.text(3)).isEqualTo("say \"hi\", twice");
      trace.next();
      assertThat(trace.gap()).isEqualTo(3.0);
      assertThat(trace.integer(0, 0, 12)).isEqualTo(12);
      assertThat(trace.flag(1)).isFalse();
      assertThat(trace.text(3)).isEmpty();
      assertThat(trace.next()).isFalse();
      assertThat(trace.next()).isFalse();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void refusesCellsThatDoNotSuitTheField() {
    try (TraceRows trace = trace(file("time,a,b,c\n1,1.5,300,smal\n"), "a", "b", "c")) {
      trace.next();
      assertThat(refusal(() -> trace.integer(0, 0, 9))).contains("not a whole number");
      assertThat(refusal(() -> trace.integer(1, -128, 127))).contains("between -128 and 127");
      assertThat(refusal(() -> trace.flag(1))).startsWith("t.csv, line 2, column 3 (b): \"300\"");
      assertThat(refusal(() -> trace.choice(2, Kind.values()))).contains("mean \"SMALL\"?");
    }
  }

  @Test
  void gapsAddUpAsOnPaper() {
    assertThat(instants(file("gap\n0.1\n0.2\n0\n0.7\n"), "", "gap"))
        .containsExactly(0.1, 0.3, 0.3, 1.0)
        .inOrder();
  }

  @Test
  void refusesGapsThatAreNegativeOrOverflow() {
    assertThat(refusal(() -> instants(file("gap\n1\n-0.5\n"), "", "gap")))
        .startsWith("t.csv, line 3, column 1 (gap): \"-0.5\" is negative");
    assertThat(refusal(() -> instants(file("1e308\n1e308\n"), "", "1"))).contains("too large");
  }

  @Test
  void needsExactlyOneClock() {
    assertThat(refusal(() -> instants(file("a\n1\n"), "a", "a"))).contains("either time or gap");
    assertThat(refusal(() -> instants(file("a\n1\n"), "", ""))).contains("either time or gap");
  }

  @Test
  void aColumnForASealedFieldIsRefused() {
    String path = file("time,Size\n1,2\n");
    assertThat(
            refusal(
                () ->
                    reader.trace(
                        new TraceColumns(path, "time", "", List.of(), List.of("size")), w -> {})))
        .contains("make the field not final");
  }

  @Test
  void twoColumnsForOneFieldAreRefused() {
    assertThat(refusal(() -> trace(file("time,job size,job_size\n1,2,3\n"), "jobSize")))
        .contains("column 2 (job size) and column 3 (job_size) both match");
  }

  @Test
  void warnsOfNearMissesOnly() {
    trace(file("time,tokns,size (kB),user\n1,2,3,4\n"), "tokens", "size", "retries", "times")
        .close();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("\"tokens\", and column 2 (tokns) is unused");
    assertThat(warnings.get(1)).contains("\"size\", and column 3 (size (kB)) is unused");
  }

  @Test
  void warnsWhenThereIsNoHeaderToFillFieldsBy() {
    reader
        .trace(
            new TraceColumns(file("1,2\n3,4\n"), "1", "", List.of("size"), List.of()),
            warnings::add)
        .close();
    assertThat(warnings.get(0)).contains("?names=time,size");
  }
}
