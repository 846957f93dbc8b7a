package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourcesTest {
  @Model
  static class Cut {
    @Queue(servers = 3)
    Resource desk;

    @Source(population = 4)
    class Job extends Teller {
      @Lifecycle
      void work() {
        acquire(desk);
        hold(5);
        release(desk);
        say(id());
      }
    }

    @Source(dist = "sequence(4)")
    void cut() {
      desk.setServers(1);
    }
  }

  @Test
  void fewerServersLetWorkInProgressFinish() {
    Story.of(CutSimulator.experiment())
        .says("5 1", "5 2", "5 3", "10 4")
        .has("desk.utilization", 1);
  }

  @Test
  void fewerServersPreemptIfAsked() {
    Story.of(CutSimulator.experiment().set("desk.preemptOnShrink", true))
        .says("5 1", "6 2", "7 3", "12 4");
  }

  @Test
  void requestWaitsWhileThereAreNoServers() {
    Story.of(CutSimulator.experiment().set("desk.servers", 0)).says("9 1", "14 2", "19 3", "24 4");
  }

  /** Each entity is of higher priority than the one before. */
  @Model
  static class Ranks {
    @Param double laterWork = 10;

    @Queue(discipline = Discipline.PREEMPTIVE)
    Resource desk;

    @Source(dist = "sequence(0, 1)")
    class Job extends Teller {
      @Override
      public int priority() {
        return (int) id();
      }

      @Lifecycle
      void work() {
        try {
          acquire(desk);
          hold(id() == 1 ? 10 : laterWork);
          release(desk);
          say(id() + " done");
        } catch (TurnedAway e) {
          say(id() + (e.reneged() ? " reneged" : " dropped"));
        }
      }
    }
  }

  @Test
  void preemptedHoldKeepsItsResidual() {
    Story.of(RanksSimulator.experiment()).says("11 2 done", "20 1 done").has("desk.wait", 0);
  }

  @Test
  void preemptedWithNoRoomIsDropped() {
    Story.of(RanksSimulator.experiment().set("desk.capacity", 1))
        .says("1 1 dropped", "11 2 done")
        .has("desk.drops", 1);
  }

  @Test
  void patienceEndsAtService() {
    Story.of(
            RanksSimulator.experiment()
                .set("Job.dist", "sequence(0, 2)")
                .set("laterWork", 5)
                .set("desk.patience", "const(value=3)"))
        .says("7 2 done", "15 1 done");
  }

  @ParameterizedTest
  @CsvSource({"FIFO, 2, 3", "LIFO, 3, 2", "PRIORITY, 3, 2"})
  void disciplineOrdersTheLine(String discipline, int second, int third) {
    Story.of(
            RanksSimulator.experiment()
                .set("Job.dist", "sequence(0, 1, 1)")
                .set("desk.discipline", discipline))
        .says("10 1 done", "20 " + second + " done", "30 " + third + " done");
  }

  @Test
  void fullResourceTurnsArrivalsAway() {
    Story.of(
            RanksSimulator.experiment()
                .set("Job.dist", "sequence(0, 1, 1)")
                .set("desk.discipline", "FIFO")
                .set("desk.capacity", 2))
        .says("2 3 dropped", "10 1 done", "20 2 done");
  }

  @Test
  void patienceOfTheResourceEndsAnAcquire() {
    Story.of(
            RanksSimulator.experiment()
                .set("desk.discipline", "FIFO")
                .set("desk.patience", "const(value=3)"))
        .says("4 2 reneged", "10 1 done");
  }

  @Model
  static class Returns {
    @Param double patience = 5;
    Resource desk;

    @Source(dist = "sequence(0, 3)")
    class Caller extends Teller {
      @Lifecycle
      void call() {
        while (!tryAcquire(desk, patience)) {
          say("reneges");
        }
        say("starts");
        hold(10);
        release(desk);
        say("ends");
      }
    }
  }

  @Test
  void renegerReturnsAndIsServed() {
    Story.of(ReturnsSimulator.experiment())
        .says("0 starts", "8 reneges", "10 ends", "10 starts", "20 ends")
        .has("desk.reneges", 1)
        .has("desk.arrivals", 3);
  }

  @Test
  void releaseBeatsATimeOutAtTheSameInstant() {
    Story.of(ReturnsSimulator.experiment().set("patience", 7)).has("desk.reneges", 0);
  }

  @Model
  static class Units {
    @Queue(servers = 10)
    Resource memory;

    @Source(dist = "sequence(0, 1, 1)")
    class Task extends Teller {
      @Lifecycle
      void run() {
        acquire(memory, id() < 3 ? 7 : 1);
        hold(10);
        release(memory);
        say(id());
      }
    }
  }

  @Test
  void smallRequestDoesNotOvertake() {
    Story.of(UnitsSimulator.experiment())
        .says("10 1", "20 2", "20 3")
        .has("memory.utilization", 0.75);
  }

  @Model
  static class Blocking {
    @Queue(servers = 2)
    Resource front;

    Resource back;

    @Source(dist = "sequence(0, 0, 0.5)")
    class Piece extends Teller {
      @Lifecycle
      void pass() {
        acquire(front);
        hold(1);
        acquire(back);
        release(front);
        hold(5);
        release(back);
        say(id());
      }
    }
  }

  @Test
  void blockedPieceKeepsItsServer() {
    Story.of(BlockingSimulator.experiment()).says("6 1", "11 2", "16 3");
  }

  @Model
  static class Watched {
    Resource desk;

    @Source(dist = "sequence(0, 1)")
    class Guest extends Teller {
      @Lifecycle
      void stay() {
        acquire(desk);
        hold(2);
        release(desk);
      }

      @OnArrival("desk")
      void arrives() {
        say(id() + " finds " + desk.size());
      }

      @OnService("desk")
      void starts() {
        say(id() + " starts");
      }

      @OnDeparture("desk")
      void leaves() {
        say(id() + " leaves");
      }
    }
  }

  @Test
  void resourceHasTheHandlersOfAStation() {
    Story.of(WatchedSimulator.experiment())
        .says("0 1 finds 0", "0 1 starts", "1 2 finds 1", "2 1 leaves", "2 2 starts", "4 2 leaves");
  }

  /** From {@code calm} on, requests come that a plain first-come line cannot serve. */
  @Model(until = 150)
  static class Mixed {
    @Param double calm = 0;
    @Param int trouble = 0;

    @Queue(servers = 4)
    Resource desk;

    @Queue(servers = 2)
    Resource phone;

    Signal bell;
    Sim sim;
    Entity latest;

    @Source(dist = "exp", mean = 1)
    class Guest extends Teller {
      @Lifecycle
      void stay(Rng rng) {
        latest = this;
        try {
          if (enter(now() < calm ? -1 : trouble)) {
            linger(rng);
          }
        } catch (Interrupted e) {
          say("interrupted");
        }
      }

      boolean enter(int how) {
        if (how == 0) {
          return tryAcquire(desk, 2);
        }
        acquire(desk, how == 1 ? 2 : 1);
        return true;
      }

      void linger(Rng rng) {
        try {
          hold(rng.expMean(1));
          bell.await(2);
          acquire(phone);
          release(phone);
          sim.suspend(this);
          sim.after(1, () -> sim.resume(this));
          hold(1);
        } finally {
          release(desk);
        }
      }
    }

    @Source(dist = "exp", mean = 3)
    void ring(Rng rng) {
      bell.fire();
      desk.setServers(rng.bernoulli(0.5) ? 3 : 5);
      if (trouble == 2 && sim.now() >= calm && latest != null) {
        sim.interrupt(latest, null);
      }
    }
  }

  /** Equal priorities are first come first served, but never take the short way. */
  @ParameterizedTest
  @CsvSource({"0, 20", "0, 77", "1, 35", "1, 90", "2, 50", "2, 101", "0, 1000"})
  void shortWayThroughAPlainResourceChangesNothing(int trouble, double calm) {
    Story plain = Story.of(MixedSimulator.experiment().set("trouble", trouble).set("calm", calm));
    plain.assertSameAs(
        Story.run(
            MixedSimulator.experiment()
                .set("trouble", trouble)
                .set("calm", calm)
                .set("desk.discipline", "PRIORITY")));
    assertThat(plain.results().mean("desk.waiting")).isGreaterThan(0);
  }
}
