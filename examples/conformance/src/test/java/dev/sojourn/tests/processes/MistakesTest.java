package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @Model
  static class Careless {
    @Param int mistake;

    @Queue(servers = 2)
    Resource desk;

    Signal bell;
    Sim sim;
    Clerk clerk;

    @Source(population = 1)
    class Clerk extends Teller {
      @Lifecycle
      void work() {
        clerk = this;
        hold(1);
        switch (mistake) {
          case 1 -> release(desk);
          case 2 -> acquire(desk);
          case 3 -> acquire(desk, 3);
          case 4 -> acquire(desk, 0);
          case 5 -> hold(-1);
          case 6 -> bell.await(Double.NaN);
          case 7 -> sim.join(this);
          case 8 -> sim.start(this);
          case 9 -> sim.start(new Entity());
          case 10 -> sim.resume(this);
          default -> hold(5);
        }
      }
    }

    @Source(dist = "sequence(2)")
    void meddle() {
      switch (mistake) {
        case 11 -> clerk.hold(1);
        case 12 -> bell.await();
        case 13 -> sim.interrupt(clerk, null);
        case 14 -> sim.suspend(new Entity());
        default -> {}
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | released desk, which it does not hold
      2 | ended while holding desk
      3 | asked for 3 units of desk, which has never had more than 2
      4 | asked for 0 units of desk, but a request must be for 1 or more
      5 | was to hold for -1, but a time must be 0 or more
      6 | bell.await was given the time-out NaN
      7 | would wait for itself
      8 | was started twice
      9 | knows no @Lifecycle method of that class
      10 | was resumed, but is not suspended
      11 | was called outside a process
      12 | bell.await was called outside a process
      13 | was interrupted in a wait that does not expect it
      14 | which has no process; call sim.start on it first
      """)
  void mistakeIsNamed(int mistake, String words) {
    assertThat(Story.failure(CarelessSimulator.experiment().set("mistake", mistake)))
        .contains(words);
  }

  @Model
  static class Crossed {
    Resource left;
    Resource right;

    @Source(population = 2)
    class Diner extends Entity {
      @Lifecycle
      void dine() {
        acquire(id() == 1 ? left : right);
        hold((double) id());
        acquire(id() == 1 ? right : left);
        release(left);
        release(right);
      }
    }

    @Source(dist = "const", mean = 1, limit = 3)
    void tick() {}
  }

  @Test
  void deadlockNamesWhoWaitsForWhom() {
    assertThat(Story.of(CrossedSimulator.experiment()).warnings())
        .containsMatch(
            "2 processes stuck:\n  Diner.1 waits for right, held by Diner.2\n  Diner.2 waits for left, held by Diner.1");
  }

  @Test
  void deadlockIsReportedWhileTheRestRuns() {
    assertThat(Story.of(CrossedSimulator.experiment().until(2.5)).warnings())
        .contains("2 processes stuck in a deadlock");
  }

  @Test
  void waitThatMayYetEndIsNotReported() {
    assertThat(Story.of(CrossedSimulator.experiment().until(1.5)).warnings()).isEmpty();
  }

  @Model
  static class Forgotten {
    Resource desk;
    Signal bell;

    @Source(population = 2)
    class Guest extends Entity {
      @Lifecycle
      void stay() {
        acquire(desk);
        bell.await();
        release(desk);
      }
    }
  }

  @Test
  void stuckProcessesSayWhatTheyWaitFor() {
    assertThat(Story.of(ForgottenSimulator.experiment()).warnings())
        .containsMatch(
            "Guest.1 waits for the signal bell\n  Guest.2 waits for desk, held by Guest.1");
  }

  @Model(until = 10)
  static class Throwing {
    @Source(population = 1)
    class Divider extends Entity {
      @Lifecycle
      void live() {
        for (int left = 2; ; left--) {
          divide(left);
        }
      }

      void divide(int by) {
        hold(1);
        hold(
            // A failure must name this very line, and not that of the statement.
            Math.floorDiv(2, by));
      }
    }
  }

  @Test
  void exceptionHasTheUsersOwnFramesInBothForms() {
    List<String> compiled = ownFrames(Story.thrown(ThrowingSimulator.experiment()));
    assertThat(compiled).hasSize(2);
    assertThat(compiled)
        .isEqualTo(ownFrames(Story.thrown(ThrowingSimulator.experiment().threadedProcesses())));
    assertThat(Story.failure(ThrowingSimulator.experiment())).contains("by zero");
  }

  private static List<String> ownFrames(ModelException failure) {
    return Stream.of(failure.getCause().getStackTrace())
        .filter(frame -> frame.getClassName().equals(Throwing.Divider.class.getName()))
        .map(
            frame ->
                frame.getMethodName() + " " + frame.getFileName() + ":" + frame.getLineNumber())
        .toList();
  }
}
