package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PendingTest {
  @Model
  static class BoxOffice {
    @Param double patience = 5;
    @Param double soldOutAt = 100;
    Resource counter;
    Signal soldOut;
    Sim sim;

    @OnStart
    void open() {
      sim.after(soldOutAt, soldOut::fire);
    }

    @Source(dist = "sequence(0, 1)")
    class Fan extends Teller {
      @Lifecycle
      void queue() {
        Pending<?> turn = sim.request(counter);
        if (sim.race(turn, soldOut.next(), sim.timer(patience)) != turn) {
          say("leaves, " + counter.waiting() + " " + soldOut.waiting() + " " + turn.isCancelled());
          return;
        }
        hold(8);
        release(counter);
        say("served");
      }
    }
  }

  @Test
  void loserOfARaceLeavesItsLineAndCounts() {
    Story.of(BoxOfficeSimulator.experiment())
        .says("6 leaves, 0 0 true", "8 served")
        .has("counter.arrivals", 2)
        .has("counter.reneges", 1);
    Story.of(BoxOfficeSimulator.experiment().set("soldOutAt", 3))
        .says("3 leaves, 0 0 true", "8 served");
  }

  @Test
  void grantBeatsATimerAtOneInstant() {
    Story.of(BoxOfficeSimulator.experiment().set("patience", 7)).says("8 served", "16 served");
  }

  @Test
  void ofWhatIsDoneWhenItWakesTheFirstGivenWins() {
    // The signal fires before the counter is released, and both before the second fan wakes.
    Story.of(BoxOfficeSimulator.experiment().set("patience", 50).set("soldOutAt", 8))
        .says("8 served", "16 served");
  }

  @Test
  void timerEndsWithItsStepAndIsLogged() {
    Story story =
        Story.of(BoxOfficeSimulator.experiment().set("patience", 4.5).mode(Mode.STEP).step(1));
    assertThat(story.says("6 leaves, 0 0 true", "8 served").log())
        .contains("6.0 Fan.queue.timer 2");
  }

  @Test
  void requestThatIsTurnedAwayLetsTheOthersDecide() {
    Story.of(BoxOfficeSimulator.experiment().set("counter.capacity", 1))
        .says("6 leaves, 0 0 true", "8 served")
        .has("counter.drops", 1)
        .has("counter.reneges", 0);
  }

  @Model
  static class FanOut {
    @Param int how;
    Sim sim;

    class Call extends Teller {
      final double work;

      Call(double work) {
        this.work = work;
      }

      @Lifecycle
      void serve() {
        try {
          hold(work);
        } finally {
          say("ends " + (int) work);
        }
      }
    }

    @Source(population = 1)
    class Client extends Teller {
      @Lifecycle
      void call() {
        List<Pending<Call>> calls = new ArrayList<>();
        for (double work : new double[] {3, 1, 2}) {
          calls.add(sim.spawn(new Call(work)));
        }
        switch (how) {
          case 0 -> say(sim.awaitAny(calls).value().work);
          case 1 -> say(sim.race(calls).value().work);
          case 2 -> sim.awaitCount(2, calls);
          default -> sim.awaitAll(calls);
        }
        say(calls.stream().filter(Pending::isDone).count() + " done");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 1 ends 1;1 1.0;1 1 done;2 ends 2;3 ends 3 | 0 | 2",
        "1 | 1 ends 1;1 1.0;1 1 done;1 ends 2;1 ends 3 | 2 | 1",
        "2 | 1 ends 1;2 ends 2;2 2 done;3 ends 3 | 0 | 2",
        "3 | 1 ends 1;2 ends 2;3 ends 3;3 3 done | 0 | 2"
      })
  void eachWaitEndsWithItsOwnShare(int how, String story, int aborted, double lifetime) {
    Story.of(FanOutSimulator.experiment().set("how", how))
        .says(story.split(";", -1))
        .has("Call.aborted", aborted)
        .has("Call.lifetime", lifetime);
  }

  @Model
  static class Mail {
    @Param boolean races = true;

    @Stock(copies = 2, capacity = 1)
    Store<String>[] box;

    Sim sim;

    @Source(dist = "sequence(2)")
    void post() {
      box[1].offer("early");
      box[1].offer("late");
      box[0].offer("bill");
    }

    @Source(population = 1)
    class Reader extends Teller {
      @Lifecycle
      void read() {
        List<Pending<String>> either = List.of(box[0].request(), box[1].request());
        say((races ? sim.race(either) : sim.awaitAny(either)).value());
        sim.after(1, () -> say(box[1].poll() + " " + box[1].poll()));
      }
    }
  }

  /** After awaitAny it is the end of the process that puts back what it never looked at. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void itemThatLostGoesBackToTheFront(boolean races) {
    Story.of(MailSimulator.experiment().set("races", races))
        .says("2 bill", "3 early late")
        .has("box[1].takes", 2);
  }

  @Model
  static class Shutdown {
    Sim sim;
    Promise<String> closing;

    @OnStart
    void open() {
      closing = sim.promise();
    }

    @Source(dist = "sequence(5)")
    void close() {
      assertThat(closing.complete("closed")).isTrue();
      assertThat(closing.complete("again")).isFalse();
    }

    @Source(dist = "sequence(0, 3, 1, 2)")
    class Guest extends Teller {
      @Lifecycle
      void stay() {
        Promise<String> reply = sim.promise();
        boolean closed = sim.race(closing, reply, sim.timer(2.5)) == closing;
        say(id() + " " + (closed ? closing.value() : "bored") + " " + reply.complete("late"));
      }
    }
  }

  @Test
  void raceCancelsItsOwnPromiseButNotASharedOne() {
    Story.of(ShutdownSimulator.experiment())
        .says("2.5 1 bored false", "5 2 closed false", "5 3 closed false", "6 4 closed false");
  }

  @Model
  static class Forgetful {
    @Param double interruptAt = 100;

    @Queue(servers = 0)
    Resource desk;

    Signal bell;
    Sim sim;

    @Source(population = 1)
    class Guest extends Teller {
      @Lifecycle
      void call() {
        sim.after(interruptAt, () -> sim.interrupt(this, null));
        sim.after(3, () -> say(desk.waiting() + " " + bell.waiting()));
        if (interruptAt == 0) {
          sim.interrupt(this, null);
        }
        try {
          if (interruptAt < 2) {
            sim.race(sim.request(desk), bell.next(), sim.timer(2));
          } else {
            sim.awaitAny(sim.request(desk), bell.next(), sim.timer(2));
          }
        } catch (Interrupted e) {
          say(desk.waiting() + " " + bell.waiting());
        }
      }
    }
  }

  @Test
  void requestsEndWithTheirProcess() {
    Story.of(ForgetfulSimulator.experiment()).says("3 0 0").has("desk.reneges", 1);
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void interruptedRaceCancelsEverything(int at) {
    Story.of(ForgetfulSimulator.experiment().set("interruptAt", at)).says(at + " 0 0", "3 0 0");
  }

  @Model(until = 100)
  static class Quorum {
    Resource lock;
    Sim sim;

    @Source(dist = "const", mean = 9)
    void calendar() {}

    class Replica extends Entity {
      final boolean locks;

      Replica(boolean locks) {
        this.locks = locks;
      }

      @Lifecycle
      void write() {
        if (locks) {
          acquire(lock);
          release(lock);
        }
      }
    }

    @Source(population = 1)
    class Leader extends Entity {
      @Lifecycle
      void commit() {
        acquire(lock);
        sim.awaitCount(
            2,
            sim.spawn(new Replica(true)),
            sim.spawn(new Replica(true)),
            sim.spawn(new Replica(false)));
        release(lock);
      }
    }
  }

  @Test
  void quorumCanBePartOfADeadlock() {
    String warnings = Story.of(QuorumSimulator.experiment()).warnings();
    assertThat(warnings)
        .contains("Leader 1 waits for 1 of (the end of Replica 2; the end of Replica 3)");
    assertThat(warnings).contains("the cycle is Leader 1 -> Replica 2 -> Leader 1");
  }

  @Model
  static class Misuse {
    static Pending<?> kept;

    @Param int mistake;
    Resource desk;
    Sim sim;

    @Source(population = 1)
    class Novice extends Entity {
      @Lifecycle
      void fumble() {
        Pending<Void> deadline = sim.timer(9);
        switch (mistake) {
          case 0 -> kept = deadline;
          case 1 -> sim.awaitAny(kept);
          case 2 -> deadline.value();
          case 3 -> sim.awaitCount(2, deadline);
          case 4 -> sim.timer(-1);
          case 5 -> sim.race(sim.race(sim.timer(1), deadline), deadline);
          case 6 -> sim.after(1, () -> sim.request(desk));
          case 7 -> acquire(Stream.generate(Resource::new).findFirst().orElseThrow());
          case 8 -> sim.newStore("desk");
          case 9 -> sim.newResource("a b", 1);
          case 10 -> sim.request(desk);
          default -> {
            sim.after(1, deadline::cancel);
            sim.awaitAll(deadline);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | a Pending of another replication
      2 | value() was asked of a timer of 9, which is not done
      3 | sim.awaitCount was to wait for 2 of 1
      4 | sim.timer was given the delay -1
      5 | which an earlier sim.race has cancelled; use sim.awaitAny
      6 | sim.request was called outside a process
      7 | make it with sim.newResource
      8 | something else has that name
      9 | a group names metrics
      10 | ended while holding desk
      11 | would wait for ever in sim.awaitAll, because a timer of 9 was cancelled
      """)
  void misuseIsNamed(int mistake, String words) {
    if (mistake == 1) {
      Story.run(MisuseSimulator.experiment());
    }
    assertThat(Story.failure(MisuseSimulator.experiment().set("mistake", mistake))).contains(words);
  }
}
