package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.tests.solve.SolveChecks.birthDeath;
import static dev.sojourn.tests.solve.SolveChecks.mean;
import static dev.sojourn.tests.solve.SolveChecks.nineDigits;
import static dev.sojourn.tests.solve.SolveChecks.simulationAgrees;

import dev.sojourn.*;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralStationsTest {
  private static Experiment desk() {
    return DeskSimulator.experiment();
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIFO", "LIFO", "RANDOM", "PRIORITY", "PREEMPTIVE", "PS"})
  void theDisciplineLeavesAnExponentialQueueItsLaw(String discipline) {
    double[] law = birthDeath(12, k -> 0.8);
    Results results = desk().set("desk.discipline", discipline).solve();
    assertThat(results.point().law().size()).isEqualTo(13);
    nineDigits(results, "desk.loss", law[12]);
    nineDigits(results, "desk.sojourn", mean(law) / (0.8 * (1 - law[12])));
    nineDigits(results, "desk.utilization", 1 - law[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"erlang(k=3, mean=1)", "hyperexp(mean=1, cv=2)"})
  void sharingIgnoresTheShapeOfTheLaw(String dist) {
    double[] law = birthDeath(12, k -> 0.8);
    Results results = desk().set("desk.discipline", "PS").set("desk.dist", dist).solve();
    nineDigits(results, "desk.loss", law[12]);
    nineDigits(results, "desk.size", mean(law));
  }

  @Test
  void erlangA() {
    double[] law = birthDeath(12, k -> 0.8 / (Math.min(k, 2) + Math.max(0, k - 2) * 0.25));
    double waiting = IntStream.range(3, 13).mapToDouble(k -> (k - 2) * law[k]).sum();
    Results results = desk().set("desk.servers", 2).set("desk.patience", "exp(rate=0.25)").solve();
    nineDigits(results, "desk.waiting", waiting);
    nineDigits(results, "desk.reneges", 1000 * 0.25 * waiting);
    // Little's law would count the time of those who give up, whom the simulator leaves out.
    assertThat(results.mean("desk.wait")).isNaN();
  }

  @Test
  void breakdownsByWhiteAndChristie() {
    double failure = 0.1;
    double repair = 2;
    double up = repair / (failure + repair);
    Results results =
        desk()
            .set("Caller.rate", 0.5)
            .set("desk.capacity", 80)
            .set("desk.uptime", "exp(rate=0.1)")
            .set("desk.downtime", "exp(rate=2)")
            .solve();
    nineDigits(results, "desk.size", 0.5 * (1 + (1 - up) / (failure + repair)) / (up - 0.5));
    assertThat(results.point().law().state(0)).containsEntry("desk.breakdown", "up");
  }

  @Test
  void prioritiesByCobham() {
    double residual = (0.2 * 2 * 0.5 * 0.5 + 0.1 * 1.5 * 2 * 2) / 2;
    Results plain = TwoClassesSimulator.experiment().solve();
    nineDigits(plain, "link.Urgent.wait", residual / (1 - 0.1));
    nineDigits(plain, "link.Routine.wait", residual / ((1 - 0.1) * (1 - 0.3)));
    nineDigits(plain, "link.Routine.utilization", 0.2);

    Results preempting =
        TwoClassesSimulator.experiment().set("link.discipline", "PREEMPTIVE").solve();
    nineDigits(preempting, "link.Urgent.sojourn", 0.5 / (1 - 0.1));
    nineDigits(preempting, "link.Routine.size", 0.1 * (2 / 0.9 + residual / (0.9 * 0.7)));
  }

  @Test
  void aBlockedServerActsAsOneMorePlace() {
    double[] law = birthDeath(4, k -> 1.5);
    Results results = LineSimulator.experiment().set("Seed.population", 6).solve();
    nineDigits(results, "second.throughput", 1 - law[0]);
    nineDigits(results, "first.blocked", law[4]);
    nineDigits(results, "first.sojourn", (6 - mean(law) + law[4]) / (1 - law[0]));
  }

  @Model(until = 1000)
  static class Terminals {
    @Source(population = 8, to = "thinking")
    static class User extends Entity {}

    @Queue(servers = Queue.UNLIMITED)
    @Service(dist = "erlang(k=2, mean=5)")
    @Route("cpu")
    Station<User> thinking;

    @Queue(discipline = Discipline.PS)
    @Service(dist = "hyperexp(mean=0.6, cv=2)")
    @Route("thinking")
    Station<User> cpu;
  }

  @Test
  void aClosedNetworkOfDelayAndSharingHasProductForm() {
    double[] law = birthDeath(8, k -> (9 - k) * 0.6 / 5);
    Results results = TerminalsSimulator.experiment().solve();
    nineDigits(results, "cpu.size", mean(law));
    nineDigits(results, "cpu.sojourn", mean(law) * 0.6 / (1 - law[0]));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void simulationAgreesOnRandomStations(int seed) {
    simulationAgrees(merging(seed), "left.size", "left.Urgent.size", "left.blocked", "urgentDrops");
  }

  @Test
  void noTwoStatesHaveOneLabel() {
    StateLaw law = merging(3).solve().point().law();
    Set<Map<String, String>> labels = new HashSet<>();
    IntStream.range(0, law.size()).forEach(x -> labels.add(law.state(x)));
    assertThat(labels).hasSize(law.size());
  }

  @Test
  void aSteadyStartLeavesNoTransient() {
    Results results =
        MergingSimulator.experiment()
            .set("left.discipline", "PREEMPTIVE")
            .set("left.patience", "exp(mean=2)")
            .set("left.capacity", 2)
            .set("last.uptime", "exp(mean=4)")
            .set("last.downtime", "exp(mean=1)")
            .until(2)
            .replications(500)
            .confidence(0.9999)
            .steadyStart()
            .exact()
            .run();
    for (String metric : List.of("left.size", "left.blocked", "left.reneges", "last.throughput")) {
      Estimate estimate = results.estimate(metric);
      assertWithMessage(metric).that(estimate.contains(estimate.details().get("exact"))).isTrue();
    }
  }

  private static Experiment merging(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> disciplines = List.of("FIFO", "LIFO", "RANDOM", "PRIORITY", "PREEMPTIVE", "PS");
    int staff = 1 + random.nextInt(2);
    Experiment experiment =
        MergingSimulator.experiment()
            .seed(seed)
            .set("left.discipline", disciplines.get(seed % disciplines.size()))
            .set("left.servers", staff)
            .set("staff", staff)
            .set("left.preemptOnShrink", random.nextBoolean())
            .set("left.preemption", random.nextInt(3) == 0 ? "DROP" : "RESUME");
    switch (random.nextInt(3)) {
      case 0 -> experiment.set("left.dist", "erlang(k=2, mean=1)");
      case 1 -> experiment.set("left.patience", "erlang(k=2, mean=1.5)");
      default ->
          experiment
              .set("left.patience", "exp(mean=2)")
              .set("left.Urgent.dist", "hyperexp(mean=0.5, cv=2)");
    }
    String frail = List.of("left", "last", "").get(random.nextInt(3));
    return frail.isEmpty()
        ? experiment
        : experiment.set(frail + ".uptime", "exp(mean=5)").set(frail + ".downtime", "exp(mean=1)");
  }
}
