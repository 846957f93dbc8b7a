package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastWaitTest {
  /** One entity chooses between two stations, which already hold some that take long. */
  @Model(until = 2, replications = 1)
  static class Choice {
    @Param int atA;
    @Param int atB;

    @Source(dist = "sequence(1)")
    @Route(
        value = {"a", "b"},
        policy = Routing.LEAST_WAIT)
    static class Job extends Entity {}

    @Service(dist = "const", mean = 10)
    Station<Job> a;

    @Service(dist = "const", mean = 10)
    Station<Job> b;

    @OnStart
    void fill() {
      for (int i = 0; i < atA + atB; i++) {
        (i < atA ? a : b).send(new Job());
      }
    }
  }

  private static Results run(String settings) {
    return Checks.with(ChoiceSimulator.experiment(), settings.split("; ")).run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a free server      | 1 | 2 | b.servers=10",
        "fewest per server  | 3 | 9 | b.servers=4",
        "the one open       | 0 | 5 | a.shifts=0 for 9, 1 for 9",
        "even if it is full | 0 | 2 | a.servers=0; b.capacity=2",
        "one with room      | 2 | 5 | a.capacity=2",
        "the least shared   | 4 | 2 | a.discipline=PS; b.discipline=PS",
        "the shorter closed | 2 | 1 | a.servers=0; b.servers=0"
      })
  void choosesB(String why, int atA, int atB, String settings) {
    Results results = run("atA=" + atA + "; atB=" + atB + "; " + settings);
    assertThat(results.mean("b.arrivals")).isEqualTo(atB + 1.0);
    assertThat(results.warnings().toString()).doesNotContain("LEAST_WAIT");
  }

  @Test
  void theShortestQueueKeepsItsMeaningAndWarnsOfUnlikeStations() {
    String shortest = "Job.policy=SHORTEST_QUEUE; atA=1; atB=2; ";
    Results unlike = run(shortest + "b.servers=10");
    assertThat(unlike.mean("a.arrivals")).isEqualTo(2);
    assertThat(unlike.warnings().toString()).containsMatch("a and b differ in servers.*LEAST_WAIT");
    assertThat(run(shortest + "b.shifts=1 for 9, 0 for 9").warnings().toString())
        .containsMatch("b has shifts.*LEAST_WAIT");
    assertThat(run(shortest + "a.servers=3; b.servers=3").warnings().toString())
        .doesNotContain("LEAST_WAIT");
  }
}
