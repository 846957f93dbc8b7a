package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AbortTest {
  enum Doing {
    HOLDING,
    ACQUIRING,
    TAKING,
    RACING,
    VISITING,
    SUSPENDED,
    ABORTING_ITSELF
  }

  @Model
  static class Cancelled {
    @Param int doing;
    Resource desk;
    Resource key;

    @Queue(servers = 0)
    Resource never;

    @Service(dist = "const", mean = 10)
    Station<Entity> bed;

    Store<String> mail;
    Sim sim;
    Entity victim;

    @Source(population = 1)
    class Victim extends Teller {
      @Lifecycle
      void live() {
        victim = this;
        acquire(key);
        acquire(desk);
        try {
          linger();
          say("went on");
        } catch (RuntimeException e) {
          say("caught");
        } finally {
          release(desk);
          say("finally " + (never.size() + bed.size() + mail.waiting()));
        }
      }

      void linger() {
        switch (Doing.values()[doing]) {
          case HOLDING -> hold(10);
          case ACQUIRING -> acquire(never);
          case TAKING -> mail.take();
          case RACING -> sim.race(mail.request(), sim.request(never), sim.timer(10));
          case VISITING -> sim.visit(bed, this);
          case SUSPENDED -> {
            sim.suspend(this);
            hold(1);
          }
          case ABORTING_ITSELF -> {
            hold(4);
            sim.abort(this);
          }
        }
      }
    }

    @Source(dist = "sequence(1)")
    class Heir extends Teller {
      @Lifecycle
      void inherit() {
        hold(3);
        boolean wasAlive = sim.isAlive(victim);
        assertThat(sim.abort(victim)).isEqualTo(wasAlive);
        assertThat(sim.abort(victim) || sim.isAlive(victim)).isFalse();
        assertThat(never.size() + bed.size() + mail.waiting()).isEqualTo(0);
        acquire(key);
        say("has the key");
        release(key);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void processUnwindsFromAnyWaitAndGivesAllBack(Doing doing) {
    Story story =
        Story.of(CancelledSimulator.experiment().set("doing", doing.ordinal()))
            .says("4 finally 0", "4 has the key")
            .has("Victim.aborted", 1)
            .has("Victim.unfinished", 0);
    assertThat(story.results().mean("Victim.lifetime")).isNaN();
    assertThat(story.warnings()).doesNotContain("stuck");
  }

  @Model
  static class Busy {
    @Param int victim;

    @Queue
    @Service(dist = "const", mean = 10)
    Station<Entity> cpu;

    Sim sim;
    final Entity[] all = new Entity[2];

    class Plain extends Entity {}

    class Rpc extends Entity {
      @Lifecycle
      void call() {
        sim.visit(cpu, this);
      }
    }

    @OnStart
    void begin() {
      all[0] = new Plain();
      all[1] = new Rpc();
      cpu.send(all[0]);
      sim.start(all[1]);
      sim.after(0.5, () -> assertThat(sim.abort(all[victim]) && cpu.size() == 1).isTrue());
    }
  }

  @ParameterizedTest
  @EnumSource
  void entityLeavesAStationUnderEveryDiscipline(Discipline discipline) {
    for (int victim = 0; victim < 2; victim++) {
      Results results =
          Story.of(
                  BusySimulator.experiment()
                      .set("cpu.discipline", discipline.name())
                      .set("victim", victim))
              .has("cpu.departures", 1)
              .has("Plain.aborted", 1 - victim)
              .has("Rpc.aborted", victim)
              .results();
      // The survivor loses just the service that the victim had had by then.
      boolean shares = discipline == Discipline.PS || discipline == Discipline.LAS;
      assertThat(results.mean("cpu.sojourn"))
          .isWithin(1e-9)
          .of(shares ? 10.25 : 10.5 - 0.5 * victim);
    }
  }

  @Model(replications = 1)
  static class NoProcesses {
    @Service(dist = "const", mean = 10)
    Station<Entity> cpu;

    @Source(dist = "sequence(0, 1)", to = "cpu")
    static class Task extends Entity {}

    @Source(dist = "sequence(4)")
    void kill(Sim sim) {
      sim.abort(sim.inService(cpu).get(0));
    }
  }

  @Test
  void modelOfStationsCountsAbortsOnceItHasAny() {
    Results results = NoProcessesSimulator.experiment().run();
    assertThat(results.mean("Task.aborted")).isEqualTo(1);
    assertThat(results.mean("Task.lifetime")).isEqualTo(13);
  }

  @Model
  static class Corners {
    @Queue(discipline = Discipline.PREEMPTIVE)
    Resource desk;

    Store<String> mail;
    Sim sim;

    class Clerk extends Teller {
      @Lifecycle
      void work() {
        say("starts");
        acquire(desk);
        try {
          say(mail.take());
        } finally {
          release(desk);
          hold(1);
          say("has tidied up");
        }
      }
    }

    @Source(population = 1)
    class Boss extends Teller {
      @Override
      public int priority() {
        return 1;
      }

      @Lifecycle
      void manage() {
        sim.spawn(new Clerk()).cancel();
        Clerk clerk = new Clerk();
        sim.start(clerk);
        hold(1);
        acquire(desk);
        mail.offer("letter");
        sim.abort(clerk);
        sim.join(clerk);
        say(mail.poll() + " " + desk.size());
        release(desk);
      }
    }
  }

  @Test
  void oneNeverStartsAndAPreemptedOneTidiesUpAndLosesNoItem() {
    Story.of(CornersSimulator.experiment())
        .says("0 starts", "2 has tidied up", "2 letter 1")
        .has("Clerk.aborted", 2);
  }
}
