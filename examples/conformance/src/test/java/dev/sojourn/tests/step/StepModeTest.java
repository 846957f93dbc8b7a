package dev.sojourn.tests.step;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StepModeTest {
  @Model(step = 1, replications = 1)
  static class ByHand {
    static final int[] DEPARTURES = {1, 5, 11, 13, 14, 15, 19, 21, 26, 27, 28, 31};

    @Source(dist = "sequence(0, 2, 1, 3, 1, 1, 4, 2, 5, 1, 4, 2)", to = "link")
    static class Message extends Entity {}

    @Service(dist = "sequence(1, 3, 6, 2, 1, 1, 4, 2, 5, 1, 1, 3)")
    Station<Message> link;

    Tally miss;
    int left;

    @OnDeparture
    void compare(Sim sim) {
      miss.add(Math.abs(sim.now() - DEPARTURES[left++]));
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void theTwelveMessagesGiveTheirTable(Mode mode) {
    Results results = ByHandSimulator.experiment().mode(mode).run();
    assertThat(results.mean("link.departures")).isEqualTo(12);
    assertThat(results.mean("miss")).isEqualTo(0);
    assertThat(results.mean("link.sojourn")).isWithin(1e-12).of(70.0 / 12);
    assertThat(results.mean("link.wait")).isWithin(1e-12).of(40.0 / 12);
    assertThat(results.mean("link.size")).isWithin(1e-12).of(70.0 / 31);
    assertThat(results.warnings()).isEmpty();
  }

  @Model(until = 10, step = 1, mode = Mode.STEP, replications = 1)
  static class Burst {
    double log;

    @Source(dist = "const", mean = 0.7, limit = 1)
    void a(Sim sim) {
      note(1, sim);
    }

    @Source(dist = "const", mean = 0.3, limit = 4)
    void b(Sim sim) {
      note(2, sim);
    }

    @Source(dist = "const", mean = 0.7, limit = 1, order = -1)
    void c(Sim sim) {
      note(3, sim);
    }

    void note(int who, Sim sim) {
      log = 100 * log + 10 * who + sim.now();
    }

    @Metric
    double history() {
      return log;
    }
  }

  @Test
  void eventsFireAtTheEndOfTheStepInTheOrderTheyFellDueAndThenByTheTieRule() {
    assertThat(BurstSimulator.experiment().run().mean("history")).isEqualTo(21_21_31_11_21_22.0);
  }

  @Model(until = 1000, step = 1, mode = Mode.STEP, replications = 1)
  static class Rearming {
    int hops;

    @Source(dist = "const", mean = 0.3)
    void plain() {}

    @Source(dist = "const", mean = 0.3, when = "always", speed = "half")
    void slow() {}

    boolean always() {
      return true;
    }

    double half() {
      return 0.5;
    }

    @Source(dist = "const", mean = 0, limit = 10_000, to = "busy")
    static class Job extends Entity {}

    @Service(dist = "const", mean = 0.3)
    Station<Job> busy;

    int lapCount;

    @Source(dist = "const", mean = 0, limit = 1)
    class Runner extends Entity {
      @Lifecycle
      void run() {
        while (true) {
          hold(0.3);
          lapCount++;
        }
      }
    }

    @OnStart
    void hop(Sim sim) {
      sim.after(0.3, () -> again(sim));
    }

    void again(Sim sim) {
      hops++;
      hop(sim);
    }

    @Metric
    double held() {
      return lapCount;
    }

    @Metric
    double calledBack() {
      return hops;
    }
  }

  @Test
  void whateverRearmsItselfKeepsItsOvershoot() {
    Results results = RearmingSimulator.experiment().run();
    assertThat(results.mean("plain.count")).isEqualTo(3333);
    assertThat(results.mean("slow.count")).isEqualTo(1666);
    assertThat(results.mean("busy.departures")).isEqualTo(3333);
    assertThat(results.mean("held")).isEqualTo(3333);
    assertThat(results.mean("calledBack")).isEqualTo(3333);
  }

  @Model(until = 2_000, step = 1, replications = 2)
  static class Whole {
    @Source(dist = "geometric(p=0.4)", to = "first")
    static class Packet extends Entity {}

    @Queue(servers = 2, capacity = 4)
    @Service(dist = "uniformInt(min=0, max=6)")
    @Route(
        value = {"first", "exit"},
        weights = {1, 3})
    Station<Packet> first;

    @Queue Resource desk;
    @State int backlog;

    @Source(dist = "poisson(mean=5)")
    class Visitor extends Entity {
      @Lifecycle
      void visit(Rng rng) {
        if (tryAcquire(desk, 3)) {
          hold(rng.uniformInt(1, 8));
          release(desk);
          backlog++;
        }
      }
    }

    @Source(dist = "uniformInt(min=1, max=9)", when = "behind")
    void file() {
      backlog--;
    }

    boolean behind() {
      return backlog > 0;
    }
  }

  @Test
  void wholeDelaysGiveTheSameDigitsInBothModes() {
    Results.Point jumped = WholeSimulator.experiment().run().point();
    Results.Point stepped = WholeSimulator.experiment().mode(Mode.STEP).run().point();
    assertThat(jumped.mean("first.drops")).isGreaterThan(0);
    assertThat(jumped.mean("desk.reneges")).isGreaterThan(0);
    assertThat(stepped.metrics()).isEqualTo(jumped.metrics());
    assertThat(stepped.events()).isEqualTo(jumped.events());
  }

  @Model(until = 20_000, replications = 2)
  static class Plain {
    @Source(dist = "exp", rate = 0.5, to = "link")
    static class Packet extends Entity {}

    @Service(dist = "exp", rate = 1)
    Station<Packet> link;
  }

  @Test
  void theErrorShrinksInProportionToTheStep() {
    double exact = PlainSimulator.experiment().run().mean("link.sojourn");
    for (double step : new double[] {0.1, 0.01, 0.001}) {
      Results results = PlainSimulator.experiment().mode(Mode.STEP).step(step).run();
      // A busy period starts half a step late, and an arrival and a departure are each as late.
      assertThat((results.mean("link.sojourn") - exact) / step).isWithin(0.35).of(0.75);
    }
  }

  @Test
  void aCoarseStepIsReportedWithTheShortestDelay() {
    Experiment run = PlainSimulator.experiment().until(10).step(0.5);
    assertThat(run.run().warnings()).isEmpty();
    assertThat(run.mode(Mode.STEP).run().warnings().toString())
        .containsMatch("step, 0.5, is coarse against the mean delay of link, 1:.*--step 0.1 ");
    assertThat(run.step(0.1).run().warnings().toString()).doesNotContain("coarse");
  }

  @Model(until = 100, step = 1, mode = Mode.STEP, replications = 1)
  static class Holding {
    @Param double pause = 1.5;

    @Source(dist = "const", mean = 1)
    class Visitor extends Entity {
      @Lifecycle
      void stay() {
        hold(pause);
      }
    }
  }

  @Test
  void delaysWithoutALawAreJudgedToo() {
    assertThat(HoldingSimulator.experiment().run().warnings().toString()).contains("coarse");
    assertThat(HoldingSimulator.experiment().set("pause", 2).run().warnings()).isEmpty();
  }
}
