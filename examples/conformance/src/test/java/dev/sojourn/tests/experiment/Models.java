package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Entity;
import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.OnStart;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Rng;
import dev.sojourn.Service;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.Station;
import dev.sojourn.Tally;

/** Models whose answers are known. */
final class Models {
  private Models() {}

  /** M/M/1 at load 0.8: a wait of 4 and a size of 4. */
  @Model(until = 10_000)
  static class Mm1 {
    @Source(dist = "exp", rate = 0.8, to = "server")
    static class Customer extends Entity {}

    @Queue
    @Service(dist = "exp", rate = 1)
    Station<Customer> server;

    @Param String note = "";
    @Param double failAt = -1;

    @OnStart
    void plan(Sim sim) {
      if (failAt >= 0) {
        sim.after(
            failAt,
            () -> {
              throw new IllegalStateException("broken on purpose");
            });
      }
    }

    @Metric
    double end(Sim sim) {
      return sim.now();
    }
  }

  /** The same queue, as a birth and death process with no station. */
  @Model(until = 200_000)
  static class Counter {
    @State int size;

    @Source(dist = "exp", rate = 0.8)
    void birth() {
      size++;
    }

    @Source(dist = "exp", rate = 1, when = "alive")
    void death() {
      size--;
    }

    boolean alive() {
      return size > 0;
    }
  }

  /** A machine that works for 3 and is down for 1, and so is never empty. */
  @Model(until = 20_000, regeneration = "working")
  static class Machine {
    @State int mode = 1;

    @Source(dist = "exp", mean = 3, when = "working")
    void failure() {
      mode = 2;
    }

    @Source(dist = "exp", mean = 1, when = "down")
    void repair() {
      mode = 1;
    }

    boolean working() {
      return mode == 1;
    }

    boolean down() {
      return mode == 2;
    }
  }

  /** One day, with a rush in its second half. */
  @Model(until = 480, terminating = true)
  static class Day {
    @Source(dist = "exp", rate = 1, rates = "1 for 200, 4 for 180, 0 for 100", to = "desk")
    static class Caller extends Entity {}

    @Service(dist = "exp", rate = 3)
    Station<Caller> desk;
  }

  /** A day and a half, whose halves hold different hours. */
  @Model(until = 720)
  static class Round {
    @Source(dist = "exp", rate = 1, rates = "1 for 120, 4 for 240, 1 for 120", to = "desk")
    static class Caller extends Entity {}

    @Service(dist = "exp", rate = 6)
    Station<Caller> desk;
  }

  /** Queues that are all alike and all healthy. */
  @Model(until = 1000, warmup = 100)
  static class Farm {
    @Source(dist = "exp", rate = 0.5, copies = 200, to = "host[i]")
    static class Request extends Entity {}

    @Queue(copies = 200)
    @Service(dist = "exp", rate = 1)
    Station<Request>[] host;
  }

  /** Values from a law that the model does not declare. */
  @Model(until = 2000)
  static class Claims {
    @Param double shape = 0.7;
    Tally amount;

    @Source(dist = "exp", rate = 1)
    void claim(Rng rng) {
      amount.add(Math.pow(1 - rng.uniform(), -1 / shape));
    }
  }

  /** Two uniform draws and no events. */
  @Model(replications = 2000)
  static class Draw {
    @Param double scale = 2;
    @Param int n = 3;
    Tally seen;
    Tally jackpot;
    Tally blank;

    @OnStart
    void draw(Rng rng) {
      seen.add(scale * rng.uniform());
      jackpot.add(0);
      blank.add(1);
    }

    @Metric
    double value(Rng rng) {
      return n + scale * rng.uniform();
    }
  }

  static Experiment mm1() {
    return Mm1Simulator.experiment();
  }

  static Experiment draw() {
    return DrawSimulator.experiment();
  }

  static void assertHolds(Estimate estimate, double truth) {
    assertThat(estimate.mean()).isWithin(estimate.halfWidth()).of(truth);
  }
}
