package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.*;
import dev.sojourn.Entity;
import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Model;
import dev.sojourn.OnStart;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Rng;
import dev.sojourn.Route;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.StateLaw;
import dev.sojourn.Station;
import dev.sojourn.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomChainsTest {
  /** Any chain on up to 8 states: the seed draws its rates. */
  @Model(until = 3000)
  static class AnyChain {
    @Param int seed = 1;
    final double[][] rates = new double[8][8];
    @State int at;
    Tally stride;

    @OnStart
    void draw() {
      for (int i = 0; i < 64; i++) {
        int bits = Long.hashCode((seed * 64L + i) * 0x9e3779b97f4a7c15L) >>> 8;
        rates[i / 8][i % 8] =
            (bits % 3 == 0 || (i / 8 + 1) % 8 == i % 8) ? 0.1 + bits % 97 / 50.0 : 0;
      }
    }

    @Source(dist = "exp", rate = 1, speed = "total")
    void jump(Rng rng) {
      int to = rng.discrete(rates[at]);
      stride.add(Math.abs(to - at));
      at = to;
    }

    double total() {
      return Arrays.stream(rates[at]).sum();
    }
  }

  /** Two classes, feedback, batches, and a server that fails. */
  @Model(until = 3000)
  static class Network {
    @Param double skip = 0.2;
    @State boolean broken;

    static class Item extends Entity {}

    @Source(dist = "exp", rate = 0.5, to = "front")
    static class Plain extends Item {}

    @Source(dist = "exp", rate = 0.2, to = "back", batch = "uniformInt(min=1, max=2)")
    static class Rush extends Item {}

    @Queue(capacity = 2)
    @Service(dist = "exp", rate = 1)
    @Route(
        value = {"back", "front", "exit"},
        weights = {2, 1, 1})
    Station<Item> front;

    @Queue(capacity = 2)
    @Service(dist = "exp", rate = 1)
    @Route(by = "next")
    Station<Item> back;

    Station<Item> next(Item item, Rng rng) {
      return item instanceof Rush || rng.bernoulli(skip) ? null : front;
    }

    @Source(dist = "erlang(k=2, mean=5)")
    void flip() {
      broken = !broken;
      back.setServers(broken ? 0 : 1);
    }
  }

  private static Experiment network(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> laws = List.of("exp(mean=%s)", "erlang(k=2, mean=%s)", "hyperexp(mean=%s, cv=2)");
    Experiment experiment = NetworkSimulator.experiment().seed(seed);
    for (String part : List.of("Plain", "front", "back")) {
      experiment.set(
          part + ".dist", laws.get(random.nextInt(3)).formatted(random.nextDouble(0.5, 2)));
    }
    return experiment
        .set("skip", random.nextDouble(0.2, 0.9))
        .set("front.servers", random.nextInt(1, 3))
        .set("back.capacity", random.nextInt(1, 4));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void simulationAgreesOnRandomChains(int seed) {
    SolveChecks.simulationAgrees(AnyChainSimulator.experiment().set("seed", seed), "at", "stride");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void simulationAgreesOnRandomNetworks(int seed) {
    SolveChecks.simulationAgrees(network(seed), "front.wait", "back.sojourn", "back.utilization");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void perfectSamplesHaveTheStationaryLaw(int seed) {
    Experiment experiment = SampledSimulator.experiment().set("Plain.rate", 0.4 * seed).seed(seed);
    StateLaw law = experiment.solve().point().law();
    int samples = 4000;
    Results results = experiment.steadyStart().replications(samples).run();
    double[] expected = new double[9];
    long[] seen = new long[9];
    for (int x = 0; x < law.size(); x++) {
      Map<String, String> state = law.state(x);
      int cell = 3 * Integer.parseInt(state.get("a")) + Integer.parseInt(state.get("b"));
      expected[cell] += law.probability(x);
    }
    Arrays.setAll(seen, cell -> Math.round(samples * results.mean("seen[" + cell + "]")));
    assertThat(Arrays.stream(seen).sum()).isEqualTo(samples);
    assertThat(ChiSquareTest.withDefaults().test(expected, seen).getPValue()).isGreaterThan(0.001);
  }

  /** It ends at once, so the averages of {@code seen} are the shares of each start. */
  @Model(until = 1e-9)
  static class Sampled {
    @State boolean[] seen = new boolean[9];

    @Source(dist = "exp", rate = 1, to = "a")
    class Plain extends Entity {}

    @Queue(capacity = 2)
    @Service(dist = "erlang(k=2, mean=1)")
    @Route("b")
    Station<Plain> a;

    @Queue(capacity = 2)
    @Service(dist = "hyperexp(mean=1, cv=2)")
    Station<Plain> b;

    @Source(dist = "const", mean = 0, when = "isStale")
    void mark() {
      Arrays.fill(seen, false);
      seen[3 * a.size() + b.size()] = true;
    }

    boolean isStale() {
      return !seen[3 * a.size() + b.size()];
    }
  }

  @Test
  void aSteadyStartLeavesNoTransient() {
    Results results =
        LinkSimulator.experiment()
            .set("link.dist", "hyperexp(mean=1, cv=3)")
            .until(3)
            .replications(5000)
            .confidence(0.999)
            .steadyStart()
            .exact()
            .run();
    for (String metric : List.of("link.size", "link.throughput", "link.utilization")) {
      Estimate estimate = results.estimate(metric);
      assertWithMessage(metric).that(estimate.contains(estimate.details().get("exact"))).isTrue();
    }
    assertThat(results.warnings().toString()).contains("count their time from 0");
  }

  @Test
  void steadyStartsDoNotDependOnThreads() {
    Experiment experiment = ClosedSimulator.experiment().until(5).replications(50).steadyStart();
    assertThat(experiment.threads(1).run().point().metrics())
        .isEqualTo(experiment.threads(3).run().point().metrics());
  }
}
