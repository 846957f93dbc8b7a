package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.Checks.agrees;
import static dev.sojourn.tests.stations.Checks.study;

import dev.sojourn.*;
import dev.sojourn.examples.networks.CallCentreSimulator;
import dev.sojourn.examples.networks.JobShopSimulator;
import dev.sojourn.examples.networks.PetriNetSimulator;
import dev.sojourn.examples.networks.PowerStatesSimulator;
import dev.sojourn.examples.networks.RouterSimulator;
import org.junit.jupiter.api.Test;

/** The example networks, against what can be worked out for them. */
class ExamplesTest {
  @Test
  void theRouterCarriesItsLoadAndVoiceWaitsLess() {
    Results results = study(RouterSimulator.experiment().until(20_000), "link.capacity=unlimited");
    agrees(results, "link.Voice.utilization", 4 * 0.35 * 0.1);
    agrees(results, "link.Data.utilization", 0.15 * 4 * 1.05);
    assertThat(results.mean("link.Voice.wait")).isLessThan(results.mean("link.Data.wait") / 10);
  }

  @Test
  void theCallCentreGetsItsCallsAndServesThemBetterWithMoreStaff() {
    Results results = study(CallCentreSimulator.experiment());
    agrees(results, "Call.count", 7 * (48 + 432 + 432 + 144));
    Results ample = study(CallCentreSimulator.experiment(), "agents.shifts=30 for 1440");
    assertThat(ample.mean("serviceLevel")).isGreaterThan(0.9999);
    assertThat(results.mean("serviceLevel")).isLessThan(0.9);
    assertThat(results.mean("agents.reneges")).isGreaterThan(0);
  }

  @Test
  void everyJobVisitsEveryMachine() {
    Results results = study(JobShopSimulator.experiment().until(10_000));
    for (int i = 0; i < 3; i++) {
      agrees(results, "machine[" + i + "].throughput", 0.2);
    }
  }

  /** The weights of 0 to 3 machines down are 1, 0.6, 0.24 and 0.048. */
  @Test
  void thePetriNetIsTheRepairmanModel() {
    Results results = study(PetriNetSimulator.experiment().until(20_000));
    agrees(results, "repairers", 1 / 1.888);
    agrees(results, "working", (3 + 2 * 0.6 + 0.24) / 1.888);
  }

  /** A cycle lasts 12 on average, and sleeps if no request comes for 5. */
  @Test
  void theStateMachineSleepsInTheShareOfCyclesThatItShould() {
    Results results = study(PowerStatesSimulator.experiment());
    agrees(results, "doze.count", 100_000 / 12.0 * Math.exp(-0.5));
  }
}
