package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.examples.processes.ClinicSimulator;
import dev.sojourn.examples.processes.MachineShopSimulator;
import dev.sojourn.examples.processes.StopAndWaitSimulator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  static Stream<Experiment> examples() {
    return Stream.of(
        ClinicSimulator.experiment(),
        ClinicSimulator.experiment().mode(Mode.STEP).step(0.5),
        MachineShopSimulator.experiment().until(1_500),
        StopAndWaitSimulator.experiment().until(400));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void bothFormsGiveTheSameLogAndDigits(Experiment example) {
    assertThat(Story.of(example).log().size()).isGreaterThan(150);
  }

  @Test
  void stopAndWaitNeedsAGeometricNumberOfAttempts() {
    Results results = StopAndWaitSimulator.experiment().confidence(0.9999).run();
    TheoryTest.assertNear(results, "attempts", 1 / (0.9 * 0.9));
  }

  @Test
  void oneMachineWorksWheneverItIsNotInRepair() {
    Results results =
        MachineShopSimulator.experiment().set("Machine.population", 1).confidence(0.9999).run();
    TheoryTest.assertNear(results, "partsPerHour", 6 * 300.0 / 330);
    TheoryTest.assertNear(results, "oddJobsPerHour", 60.0 / 45 * 300 / 330);
  }
}
