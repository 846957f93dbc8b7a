package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each model a source goes on to the horizon, so the run never runs out of events. */
class DeadlockTest {
  @Model(until = 100)
  static class SetUps {
    Resource fitter;
    Counter parts;
    Sim sim;

    @Source(dist = "const", mean = 7)
    void calendar() {}

    @Source(population = 1)
    class Press extends Entity {
      @Lifecycle
      void work() {
        sim.start(new Fault(this));
        while (true) {
          acquire(fitter);
          hold(6);
          release(fitter);
          hold(3);
          parts.add(1);
        }
      }
    }

    class Fault extends Entity {
      final Press press;

      Fault(Press press) {
        this.press = press;
      }

      @Override
      public int priority() {
        return 1;
      }

      @Lifecycle
      void strike() {
        hold(2);
        sim.suspend(press);
        acquire(fitter);
        hold(1);
        release(fitter);
        sim.resume(press);
      }
    }
  }

  @Test
  void suspendedHolderIsInTheCycle() {
    assertThat(Story.of(SetUpsSimulator.experiment()).warnings())
        .contains(
            """
            2 processes stuck in a deadlock:
              Press 1 waits for sim.resume, suspended by Fault 2
              Fault 2 waits for fitter, held by Press 1
              the cycle is Press 1 -> Fault 2 -> Press 1""");
  }

  @Test
  void repairThatPreemptsDoesNotLockUp() {
    Experiment mended = SetUpsSimulator.experiment().set("fitter.discipline", "PREEMPTIVE");
    assertThat(Story.of(mended).has("parts.count", 11).warnings()).doesNotContain("stuck");
    assertThat(Story.of(mended.until(2.5)).warnings()).doesNotContain("stuck");
  }

  enum Knot {
    JOINS,
    EMPTY_STORES,
    FULL_STORES,
    BORROWED_TOOLS,
    STORE_AND_RESOURCE,
    SIGNAL_AND_JOIN,
    CONTAINER_AND_RESOURCE,
    IDLE_WORKERS,
    TIMED
  }

  @Model(until = 100)
  static class Knots {
    @Param int knot;

    @Stock(capacity = 1, copies = 2)
    Store<String>[] box;

    Container tank;
    Resource desk;
    Signal bell;
    Sim sim;
    final Entity[] pair = new Entity[2];

    @OnStart
    void stock() {
      if (knot == Knot.BORROWED_TOOLS.ordinal()) {
        box[0].offer("hammer");
        box[1].offer("chisel");
      }
    }

    @Source(dist = "const", mean = 7)
    void calendar() {
      if (knot == Knot.IDLE_WORKERS.ordinal() && sim.now() < 20) {
        box[0].offer("job");
        box[1].offer("job");
      }
    }

    @Source(population = 2)
    class Peer extends Entity {
      @Lifecycle
      void live() {
        int me = (int) id() - 1;
        pair[me] = this;
        hold(1);
        switch (Knot.values()[knot]) {
          case JOINS -> sim.join(pair[1 - me]);
          case EMPTY_STORES -> box[1 - me].put(box[me].take());
          case FULL_STORES -> overfill(me);
          case BORROWED_TOOLS -> borrow(me);
          case STORE_AND_RESOURCE, CONTAINER_AND_RESOURCE -> fetchAtTheDesk(me);
          case SIGNAL_AND_JOIN -> ringThenJoin(me);
          case IDLE_WORKERS -> drain(me);
          case TIMED -> sim.join(pair[1 - me], 500);
        }
      }

      void overfill(int me) {
        box[1 - me].put("first");
        hold(70);
        box[me].take();
        hold(1);
        box[1 - me].put("second");
        box[1 - me].put("third");
      }

      void borrow(int me) {
        hold(70);
        box[me].take();
        hold(1);
        box[1 - me].take();
      }

      void fetchAtTheDesk(int me) {
        acquire(desk);
        if (knot == Knot.STORE_AND_RESOURCE.ordinal()) {
          box[me].take();
        } else {
          tank.take(1);
        }
        release(desk);
      }

      void ringThenJoin(int me) {
        hold(70);
        if (me == 0) {
          bell.fire();
          sim.join(pair[1]);
        } else {
          bell.await();
        }
      }

      void drain(int me) {
        while (true) {
          box[me].take();
        }
      }
    }
  }

  private static String warnings(Knot knot) {
    return Story.of(KnotsSimulator.experiment().set("knot", knot.ordinal())).warnings();
  }

  @ParameterizedTest
  @CsvSource({
    "JOINS, the end of Peer 2",
    "EMPTY_STORES, an item from box[0]",
    "FULL_STORES, room in box[1]",
    "BORROWED_TOOLS, an item from box[1]",
    "STORE_AND_RESOURCE, an item from box[0]",
    "SIGNAL_AND_JOIN, the end of Peer 2",
    "CONTAINER_AND_RESOURCE, 1 from tank"
  })
  void cycleIsNamed(Knot knot, String awaited) {
    String warnings = warnings(knot);
    assertThat(warnings).contains("Peer 1 waits for " + awaited);
    assertThat(warnings).contains("the cycle is Peer 1 -> Peer 2 -> Peer 1");
  }

  @ParameterizedTest
  @CsvSource({"IDLE_WORKERS", "TIMED"})
  void waitThatSomethingElseCanEndIsNoDeadlock(Knot knot) {
    assertThat(warnings(knot)).doesNotContain("stuck");
  }

  @Model(until = 100)
  static class Idling {
    Store<String> jobs;

    @Source(dist = "const", mean = 1, limit = 3)
    void order() {
      jobs.offer("job");
    }

    @Source(population = 1)
    class Clerk extends Entity {
      @Lifecycle
      void work() {
        while (true) {
          jobs.take();
        }
      }
    }

    @Source(population = 2)
    class Robot extends Entity {
      @Lifecycle(daemon = true)
      void work() {
        while (true) {
          jobs.take();
        }
      }
    }
  }

  @Test
  void idleDaemonIsNotStuck() {
    String warnings = Story.of(IdlingSimulator.experiment()).warnings();
    assertThat(warnings).contains("1 process stuck");
    assertThat(warnings).contains("@Lifecycle(daemon = true)");
    assertThat(warnings).doesNotContain("Robot");
  }
}
