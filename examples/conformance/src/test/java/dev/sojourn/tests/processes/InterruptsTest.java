package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptsTest {
  enum Doing {
    HOLD,
    ACQUIRE,
    SIGNAL,
    STORE,
    CONTAINER,
    CONDITION,
    JOIN,
    VISIT
  }

  @Model
  static class Sleep {
    @Param int doing;
    @Param int knocks = 1;

    @Queue(servers = 0)
    Resource desk;

    @Queue
    @Service(dist = "const", mean = 10)
    Station<Entity> bed;

    Signal bell;
    Store<String> mail;
    Container tank;
    Sim sim;
    Sleeper sleeper;
    Entity knocker;

    @Source(population = 1)
    class Sleeper extends Teller {
      @Lifecycle
      void sleep() {
        sleeper = this;
        for (int i = 0; i < knocks; i++) {
          try {
            rest(Doing.values()[doing]);
          } catch (Interrupted e) {
            int waiting = desk.waiting() + bell.waiting() + mail.waiting() + tank.waiting();
            say(e.reason() + ", " + e.remaining() + " left, " + waiting + " waiting");
          }
        }
      }

      void rest(Doing how) {
        hold(1);
        switch (how) {
          case HOLD -> hold(9);
          case ACQUIRE -> acquire(desk);
          case SIGNAL -> bell.await(50);
          case STORE -> mail.take();
          case CONTAINER -> tank.take(1);
          case CONDITION -> sim.waitUntil(() -> false);
          case JOIN -> sim.join(knocker);
          case VISIT -> say(sim.visit(bed, this));
        }
        hold(1);
      }
    }

    @Source(population = 1)
    class Knocker extends Teller {
      @Lifecycle
      void knock() {
        knocker = this;
        hold(4);
        for (int i = 1; i <= knocks; i++) {
          sim.interrupt(sleeper, "knock " + i);
        }
        hold(20);
        say(sim.interrupt(sleeper, "late"));
      }
    }
  }

  private static Experiment sleep(Doing doing) {
    return SleepSimulator.experiment().set("doing", doing.ordinal());
  }

  @Test
  void interruptedHoldTellsWhatWasLeft() {
    Story.of(sleep(Doing.HOLD)).says("4 knock 1, 6.0 left, 0 waiting", "24 false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ACQUIRE", "SIGNAL", "STORE", "CONTAINER", "CONDITION", "JOIN"})
  void interruptedWaitLeavesItsLine(Doing doing) {
    Story story = Story.of(sleep(doing)).says("4 knock 1, 0.0 left, 0 waiting", "24 false");
    assertThat(story.warnings()).isEmpty();
  }

  @Test
  void visitIsFinishedFirst() {
    Story.of(sleep(Doing.VISIT)).says("11 true", "11 knock 1, 1.0 left, 0 waiting", "24 false");
  }

  @Test
  void secondInterruptIsKeptForTheNextWait() {
    Story.of(sleep(Doing.HOLD).set("knocks", 2))
        .says("4 knock 1, 6.0 left, 0 waiting", "4 knock 2, 1.0 left, 0 waiting", "24 false");
  }

  @Model
  static class Pauses {
    Sim sim;
    Signal bell;

    @Source(population = 1)
    class Worker extends Teller {
      @Lifecycle
      void work() {
        pause(2, 7);
        pause(3, 9);
        hold(10);
        say("held");
        pause(1, 5);
        sim.after(2, bell::fire);
        say(bell.await(3));
      }

      void pause(double from, double to) {
        sim.after(from, () -> sim.suspend(this));
        sim.after(to, () -> sim.resume(this));
      }
    }
  }

  @Test
  void suspensionsNestAndKeepTheResidual() {
    Story.of(PausesSimulator.experiment()).says("17 held", "22 true");
  }
}
