package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An interrupt, a grant and a time-out that meet at one instant, in every order. */
class OneInstantTest {
  enum Wanted {
    UNIT,
    ITEM,
    AMOUNT,
    SIGNAL
  }

  /**
   * The time-out falls at 5. The script says what else happens then: g for a grant and i for an
   * interrupt, before the time-out (t) or after it.
   */
  @Model
  static class Meeting {
    @Param int wanted;
    @Param String script = "t";

    @Queue(servers = 0)
    Resource desk;

    Store<String> mail;
    Container tank;
    Signal bell;
    Sim sim;
    Entity waiter;

    @Source(population = 1)
    class Waiter extends Teller {
      @Lifecycle
      void live() {
        waiter = this;
        sim.after(5, () -> play(script.substring(0, script.indexOf('t'))));
        try {
          say(ask());
        } catch (Interrupted e) {
          say("interrupted");
        }
        try {
          hold(3);
        } catch (Interrupted e) {
          say(e.remaining() + " left");
          hold(e.remaining());
        }
        say("spare " + (mail.size() + (int) tank.level()) + ", held " + desk.busy());
        if (desk.busy() > 0) {
          release(desk);
        }
      }

      boolean ask() {
        return switch (Wanted.values()[wanted]) {
          case UNIT -> tryAcquire(desk, 5);
          case ITEM -> mail.take(5) != null;
          case AMOUNT -> tank.take(1, 5);
          case SIGNAL -> bell.await(5);
        };
      }
    }

    @Source(dist = "sequence(5)")
    void afterTheTimeOut() {
      play(script.substring(script.indexOf('t') + 1));
    }

    void play(String steps) {
      for (char step : steps.toCharArray()) {
        if (step == 'i') {
          sim.interrupt(waiter, null);
        } else {
          switch (Wanted.values()[wanted]) {
            case UNIT -> desk.setServers(1);
            case ITEM -> mail.offer("letter");
            case AMOUNT -> tank.offer(1);
            case SIGNAL -> bell.fire();
          }
        }
      }
    }
  }

  static Stream<Arguments> meetings() {
    return Stream.of(Wanted.values())
        .flatMap(
            wanted ->
                Stream.of("git", "igt", "gti", "itg", "tgi", "tig")
                    .map(script -> Arguments.of(wanted, script)));
  }

  @ParameterizedTest
  @MethodSource("meetings")
  void theFirstDecidesAndNothingIsLost(Wanted wanted, String script) {
    boolean granted = script.startsWith("g");
    boolean kept = wanted == Wanted.ITEM || wanted == Wanted.AMOUNT;
    String end =
        "8 spare %d, held %d"
            .formatted(kept && !granted ? 1 : 0, wanted == Wanted.UNIT && granted ? 1 : 0);
    Experiment meeting =
        MeetingSimulator.experiment().set("wanted", wanted.ordinal()).set("script", script);
    assertThat(Story.of(meeting).said())
        .isEqualTo(
            script.startsWith("i")
                ? List.of("5 interrupted", end)
                : List.of("5 " + granted, "5 3.0 left", end));
  }

  @Model
  static class Retry {
    @Source(population = 1)
    class Task extends Teller {
      @Lifecycle
      void work(Sim sim) {
        sim.interrupt(this, "at once");
        sim.after(9, () -> sim.interrupt(this, "as the work ends"));
        double left = 8;
        while (left > 0) {
          try {
            hold(left);
            left = 0;
          } catch (Interrupted e) {
            left = e.remaining();
            say(left);
            hold(1);
          }
        }
        say("done");
      }
    }
  }

  @Test
  void retryLoopDoesAllTheWorkOnce() {
    Story.of(RetrySimulator.experiment()).says("0 8.0", "9 0.0", "10 done");
  }

  @Model
  static class Doorman {
    @Queue(servers = 0)
    Resource club;

    @Source(population = 1)
    class Guest extends Teller {
      @Lifecycle
      void queue() {
        try {
          say(tryAcquire(club, 9));
        } catch (Interrupted e) {
          say("sent home, " + club.waiting() + " waiting");
        }
      }

      @OnArrival("club")
      void refuse(Sim sim) {
        sim.interrupt(this, null);
      }
    }
  }

  @Test
  void interruptFromAHandlerOfTheRequestBreaksThatWait() {
    Story.of(DoormanSimulator.experiment()).says("0 sent home, 0 waiting");
  }

  @Model(until = 20)
  static class Growing {
    @Param int hired = 3;
    Resource crew;

    @Source(dist = "sequence(4)")
    void hire() {
      crew.setServers(hired);
    }

    @Source(population = 1)
    class Lift extends Teller {
      @Lifecycle
      void lift(Sim sim) {
        boolean manned = sim.tryAcquire(this, crew, 3, 9);
        say(manned);
        if (manned) {
          release(crew);
        }
      }
    }
  }

  @Test
  void requestMayWaitForUnitsThatComeLater() {
    assertThat(Story.of(GrowingSimulator.experiment()).says("4 true").warnings()).isEmpty();
    assertThat(Story.of(GrowingSimulator.experiment().set("hired", 2)).says("9 false").warnings())
        .contains("Lift 1 asked for 3 units of crew, which has never had more than 2");
  }

  @Model
  static class Delegating {
    class Helper extends Entity {
      @Lifecycle
      void help() {
        hold(2);
      }
    }

    @Source(dist = "sequence(1)")
    class Boss extends Entity {
      @Lifecycle
      void delegate(Sim sim) {
        sim.start(new Helper());
      }
    }
  }

  @Test
  void eventOfASourceIsAboutTheEntityThatItMade() {
    assertThat(Story.of(DelegatingSimulator.experiment()).log())
        .containsAtLeast("1.0 Boss 1", "3.0 Helper.help 2");
  }
}
