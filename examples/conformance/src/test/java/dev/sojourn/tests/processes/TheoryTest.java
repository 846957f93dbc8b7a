package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Processes against closed forms, at a confidence that leaves chance no part. */
class TheoryTest {
  @Model(until = 40_000, warmup = 500, replications = 40)
  static class Mmc {
    @Queue(servers = 3)
    Resource desks;

    Tally delayed;

    @Source(dist = "exp", rate = 2.4)
    class Caller extends Entity {
      @Lifecycle
      void call(Rng rng) {
        acquire(desks);
        delayed.add(now() > createdAt() ? 1 : 0);
        hold(rng.expMean(1));
        release(desks);
      }
    }
  }

  @Test
  void mmcAgreesWithErlangC() {
    double load = 2.4;
    double blocking = 1;
    for (int servers = 1; servers <= 3; servers++) {
      blocking = load * blocking / (servers + load * blocking);
    }
    double delayed = blocking / (1 - load / 3 * (1 - blocking));
    Results results = run(MmcSimulator.experiment());
    assertNear(results, "delayed", delayed);
    assertNear(results, "desks.wait", delayed / (3 - load));
    assertNear(results, "desks.utilization", load / 3);
    assertNear(results, "Caller.lifetime", 1 + delayed / (3 - load));
  }

  @Model(until = 100_000, warmup = 500)
  static class TwoClasses {
    @Queue(discipline = Discipline.PREEMPTIVE)
    Resource cpu;

    abstract class Task extends Entity {
      @Lifecycle
      void run(Rng rng) {
        acquire(cpu);
        hold(rng.expMean(1));
        release(cpu);
      }
    }

    @Source(dist = "exp", rate = 0.4)
    class Low extends Task {}

    @Source(dist = "exp", rate = 0.3)
    class High extends Task {
      @Override
      public int priority() {
        return 1;
      }
    }
  }

  @Test
  void preemptionAgreesWithTheory() {
    Results results = run(TwoClassesSimulator.experiment());
    assertNear(results, "High.lifetime", 1 / 0.7);
    assertNear(results, "Low.lifetime", 1 / (0.7 * 0.3));
  }

  @Test
  void priorityAgreesWithCobham() {
    Results results = run(TwoClassesSimulator.experiment().set("cpu.discipline", "PRIORITY"));
    assertNear(results, "High.lifetime", 1 + 0.7 / 0.7);
    assertNear(results, "Low.lifetime", 1 + 0.7 / (0.7 * 0.3));
  }

  @Model(until = 50_000, warmup = 500)
  static class Fork {
    @Queue(copies = 2)
    Resource[] disks;

    class Half extends Entity {
      final int disk;

      Half(int disk) {
        this.disk = disk;
      }

      @Lifecycle
      void read(Rng rng) {
        acquire(disks[disk]);
        hold(rng.expMean(1));
        release(disks[disk]);
      }
    }

    @Source(dist = "exp", rate = 0.5)
    class Request extends Entity {
      @Lifecycle
      void split(Sim sim) {
        List<Half> halves = List.of(new Half(0), new Half(1));
        halves.forEach(sim::start);
        for (Half half : halves) {
          sim.join(half);
        }
      }
    }
  }

  @Test
  void forkAndJoinAgreesWithTheory() {
    assertNear(run(ForkSimulator.experiment()), "Request.lifetime", (12 - 0.5) / 8 / 0.5);
  }

  private static Results run(Experiment experiment) {
    assertThat(Story.describe(experiment)).doesNotContainMatch("\\bthread\\b");
    return experiment.confidence(0.9999).run();
  }

  static void assertNear(Results results, String metric, double exact) {
    Estimate estimate = results.estimate(metric);
    assertThat(estimate.mean()).isWithin(estimate.halfWidth()).of(exact);
    assertThat(estimate.halfWidth()).isLessThan(0.08 * exact);
  }
}
