package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnStreamsTest {
  @Model
  static class Ward {
    @Queue(discipline = Discipline.LIFO)
    Resource nurses;

    Sim sim;
    int patients;

    @Source(dist = "exp", mean = 1, limit = 12)
    class Patient extends Teller {
      @Lifecycle
      void stay(Rng rng) {
        int serial = ++patients;
        acquire(nurses);
        double first = rng.expMean(2);
        hold(first);
        sim.start(new Sample(serial + "a"));
        double second = rng.gamma(2, 1);
        hold(second);
        sim.start(new Sample(serial + "b"));
        release(nurses);
        say("|" + serial + " " + first + " " + second);
      }
    }

    class Sample extends Teller {
      final String label;

      Sample(String label) {
        this.label = label;
      }

      @Lifecycle
      void test(Rng rng) {
        say("|" + label + " " + rng.normal(0, 1) + " " + rng.draw("weibull(shape=2, scale=1)"));
      }
    }
  }

  /** Who drew what, in the order in which they said so. */
  private static List<String> draws(Experiment ward) {
    return Story.of(ward).said().stream().map(line -> line.split("\\|", 2)[1]).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mrg32k3a"})
  void entitiesAndTheirChildrenDrawTheSameInEveryScenario(String generator) {
    List<String> crowded = draws(WardSimulator.experiment().generator(generator));
    List<String> roomy =
        draws(WardSimulator.experiment().generator(generator).set("nurses.servers", 4));
    assertThat(crowded).hasSize(36);
    assertThat(roomy).containsExactlyElementsIn(crowded);
    assertThat(roomy).isNotEqualTo(crowded);
  }

  @Test
  void noTwoEntitiesOrSeedsShareAStream() {
    assertThat(
            List.of(1, 2).stream()
                .flatMap(seed -> draws(WardSimulator.experiment().seed(seed)).stream())
                .map(line -> line.split(" ", -1)[1])
                .toList())
        .containsNoDuplicates();
  }

  @Model
  static class Listed {
    @Source(population = 3)
    class Part extends Teller {
      @Lifecycle
      void pick(Rng rng) {
        say(rng.draw("sequence(4, 5, 6)"));
      }
    }
  }

  @Test
  void listKeepsOnePlaceForAll() {
    Story.of(ListedSimulator.experiment()).says("0 4.0", "0 5.0", "0 6.0");
  }

  /** First draws are all that most entities make, so it is they that must be independent. */
  @Model(replications = 20)
  static class Neighbours {
    Tally mean;
    Tally withElder;
    Tally withParent;
    double latest;

    @Source(dist = "const", mean = 1, limit = 2_000)
    class Parent extends Entity {
      @Lifecycle
      void live(Sim sim, Rng rng) {
        double own = rng.uniform();
        mean.add(own);
        withElder.add(Math.pow(own - latest, 2));
        latest = own;
        sim.start(new Child());
      }
    }

    class Child extends Entity {
      @Lifecycle
      void live(Rng rng) {
        withParent.add(Math.pow(rng.uniform() - latest, 2));
      }
    }
  }

  @Test
  void neighbouringStreamsAreUncorrelated() {
    Results results = NeighboursSimulator.experiment().confidence(0.9999).run();
    TheoryTest.assertNear(results, "mean", 0.5);
    // The mean square of a difference is (1 - correlation) / 6.
    TheoryTest.assertNear(results, "withElder", 1.0 / 6);
    TheoryTest.assertNear(results, "withParent", 1.0 / 6);
  }
}
