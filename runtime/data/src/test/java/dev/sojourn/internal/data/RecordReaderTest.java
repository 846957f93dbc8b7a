package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.ModelFault;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordReaderTest extends Fixture {
  enum Medium {
    FIBRE,
    LONG_WAVE
  }

  private record Link(String from, double megaBits, Integer buffer, Medium medium, boolean up) {
    Link {
      if (megaBits <= 0) {
        throw new IllegalArgumentException("a rate is above 0");
      }
    }
  }

  record Pair(String from, String to) {}

  record Nested(List<String> from) {}

  @Test
  void componentsTakeTheColumnsOfTheirNames() {
    String file =
        file(
            lines(
                "Up;note;From;mega_bits;buffer;medium~yes;x;Paris;2,5;8;fibre~0;;Lyon;1;;long wave"));
    assertThat(reader.records(file, Link.class))
        .containsExactly(
            new Link("Paris", 2.5, 8, Medium.FIBRE, true),
            new Link("Lyon", 1, null, Medium.LONG_WAVE, false))
        .inOrder();
  }

  @Test
  void aTableOfTextHasAHeaderAndEachCallerItsOwnList() {
    String file = file(lines("from,to~a,b~b,c"));
    reader.records(file, Pair.class).clear();
    assertThat(reader.records(file, Pair.class))
        .containsExactly(new Pair("a", "b"), new Pair("b", "c"));
  }

  @Test
  void refusalsGiveThePlaceAndTheFix() {
    assertThat(refusal(() -> reader.records(file(lines("from,too~a,b")), Pair.class)))
        .contains("no column is named \"to\"; did you mean \"too\"?");
    assertThat(refusal(() -> reader.records(file(lines("1,2~3,4")), Pair.class)))
        .contains("t.csv?names=from,to");
    String links = file(lines("from,megaBits,buffer,medium,up~a,1,1,fibre,1~b,0,1,fibre,1"));
    assertThat(refusal(() -> reader.records(links, Link.class)))
        .matches("t.csv, line 3: Link refuses the row.*a rate is above 0");
    assertThat(assertThrows(ModelFault.class, () -> reader.records(links, Nested.class)))
        .hasMessageThat()
        .contains("cannot fill Nested.from, of type List");
  }
}
