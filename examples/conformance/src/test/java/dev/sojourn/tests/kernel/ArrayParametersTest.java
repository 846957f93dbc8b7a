package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArrayParametersTest {
  @Model(until = 1, replications = 2)
  static class Wards {
    private static final int[] USUAL = {1, 2, 3};

    private enum Shift {
      DAY,
      NIGHT
    }

    static class Ward {
      @Param long[] beds = {10, 20};

      @Metric
      double secondRoom() {
        return (double) beds[1];
      }
    }

    @Param private int[] staff = USUAL;
    @Param private Shift[] shifts = {Shift.DAY, Shift.DAY};
    @Param String[] names = {"east wing", "west wing"};
    @Param boolean[] open = {true};

    @Part(copiesFrom = "wardCount", label = "wardName")
    Ward[] ward;

    Tally[] perWard;

    private int wardCount() {
      return names.length;
    }

    private String wardName(int i) {
      return names[i];
    }

    @OnStart
    void first() throws IOException {
      if (!open[0]) {
        throw new IOException("the doors are shut");
      }
      perWard = new Tally[names.length];
    }

    @OnStart
    void second(Sim sim) {
      perWard[0].add(sim.param("staff[1]"));
    }

    @Metric
    double digits() {
      return Arrays.stream(staff).reduce(0, (number, digit) -> 10 * number + digit);
    }

    @Metric
    double secondShift() {
      return shifts[1] == Shift.NIGHT ? 1 : 0;
    }
  }

  private final Experiment wards = WardsSimulator.experiment();

  @Test
  void oneElementIsSetAndTheDefaultIsLeftAsItWas() {
    Results results = wards.set("staff[2]", 5).set("shifts[1]", "night").run();
    assertThat(results.mean("digits")).isEqualTo(125);
    assertThat(results.mean("secondShift")).isEqualTo(1);
    assertThat(results.mean("perWard[0]")).isEqualTo(2);
    assertThat(WardsSimulator.experiment().run().mean("digits")).isEqualTo(123);
  }

  @Test
  void anElementIsSetAfterTheWhole() {
    Results results = wards.set("staff[3]", 9).set("staff", "4,5,6,7").run();
    assertThat(results.mean("digits")).isEqualTo(4569);
    assertThat(results.mean("perWard[0]")).isEqualTo(5);
  }

  @Test
  void aListOfTextsDecidesThePartsAndTheirNames() {
    Results results =
        wards
            .set("names", "a, big hall, c")
            .set("ward.beds[1]", 7)
            .set("ward[big_hall].beds[1]", 8)
            .run();
    assertThat(results.mean("ward[c].secondRoom")).isEqualTo(7);
    assertThat(results.mean("ward[big_hall].secondRoom")).isEqualTo(8);
  }

  @Test
  void anIndexPastTheEndIsRefused() {
    assertThat(assertThrows(InputException.class, wards.set("staff[3]", 1)::run))
        .hasMessageThat()
        .contains("staff is [1, 2, 3]; set the whole of it");
  }

  @Test
  void aCheckedExceptionOfAStartHandlerIsReportedAsItself() {
    ModelException failure = assertThrows(ModelException.class, wards.set("open[0]", false)::run);
    assertThat(failure).hasMessageThat().startsWith("java.io.IOException: the doors are shut");
    assertThat(failure).hasMessageThat().contains("Wards.first");
  }
}
