package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

class WaitsTest {
  @Model
  static class Bell {
    @Param double timeout = 100;
    @Param boolean one;
    Signal bell;

    @Source(dist = "sequence(1, 1, 4)")
    class Pupil extends Teller {
      @Lifecycle
      void listen() {
        say(id() + " " + bell.await(timeout));
      }
    }

    @Source(dist = "sequence(0, 5)")
    void ring() {
      if (one) {
        bell.fireOne();
      } else {
        bell.fire();
      }
    }
  }

  @Test
  void signalWakesThoseWhoWaitAndHasNoMemory() {
    Story.of(BellSimulator.experiment())
        .says("5 1 true", "5 2 true", "106 3 false")
        .has("bell.count", 2)
        .has("bell.wait", 3.5);
  }

  @Test
  void fireOneWakesTheOldest() {
    Story.of(BellSimulator.experiment().set("one", true))
        .says("5 1 true", "102 2 false", "106 3 false");
  }

  @Test
  void timeOutComesBeforeASourceOfTheSameInstant() {
    Story.of(BellSimulator.experiment().set("timeout", 4))
        .says("5 1 false", "5 2 true", "10 3 false");
  }

  @Model
  static class Tokens {
    @State int tokens;

    @Source(population = 3)
    class Taker extends Teller {
      @Lifecycle
      void take(Sim sim) {
        if (sim.waitUntil(() -> tokens > 0, 10)) {
          say(id() + " takes " + tokens--);
        } else {
          say(id() + " gives up");
        }
      }
    }

    @Source(dist = "const", mean = 2, limit = 2)
    void mint() {
      tokens++;
    }
  }

  @Test
  void conditionIsTrueWhenTheWaitReturns() {
    Story.of(TokensSimulator.experiment()).says("2 1 takes 1", "4 2 takes 1", "10 3 gives up");
  }

  @Model
  static class Family {
    class Child extends Teller {
      final double work;

      Child(double work) {
        this.work = work;
      }

      @Lifecycle
      void play() {
        say("child starts");
        hold(work);
      }
    }

    @Source(population = 1)
    class Parent extends Teller {
      @Lifecycle
      void raise(Sim sim) {
        Child quick = new Child(1);
        Child slow = new Child(5);
        sim.start(quick);
        sim.start(slow);
        say("started");
        say(sim.join(slow, 2) + " " + sim.isAlive(slow) + " " + sim.isAlive(quick));
        sim.join(quick);
        sim.join(slow);
        say("joined");
      }
    }
  }

  @Test
  void startedProcessesAreJoined() {
    Story.of(FamilySimulator.experiment())
        .says("0 started", "0 child starts", "0 child starts", "2 false true false", "5 joined")
        .has("Child.lifetime", 3);
  }

  @Model
  static class Errands {
    @Queue(capacity = 2)
    @Service(dist = "const", mean = 2)
    @Route("second")
    Station<Entity> first;

    @Queue
    @Service(dist = "const", mean = 1)
    Station<Entity> second;

    @Source(dist = "sequence(0)", to = "first")
    static class Parcel extends Entity {}

    @Source(dist = "sequence(1, 0.5)")
    class Runner extends Teller {
      @Lifecycle
      void run(Sim sim) {
        say(id() + " " + sim.visit(first, this));
        hold(1);
      }
    }
  }

  @Test
  void visitFollowsTheRouteAmongOtherEntities() {
    Story.of(ErrandsSimulator.experiment())
        .says("1.5 3 false", "5 2 true")
        .has("Runner.lifetime", 3)
        .has("Parcel.lifetime", 3)
        .has("first.drops", 1);
  }

  @Model
  static class Branches {
    @Service(dist = "const", mean = 1)
    @Route(
        value = {"quick", "slow"},
        fork = true)
    Station<Entity> desk;

    @Service(dist = "const", mean = 1)
    Station<Entity> quick;

    @Service(dist = "const", mean = 3, batch = 2, merge = true)
    Station<Entity> slow;

    @Source(dist = "sequence(0, 0)")
    class Runner extends Teller {
      @Lifecycle
      void run(Sim sim) {
        say(id() + " " + sim.visit(desk, this));
        say(id() + " " + sim.visit(slow, this));
        hold(1);
      }
    }
  }

  @Test
  void visitOutlastsForksAndBatches() {
    Story.of(BranchesSimulator.experiment())
        .says("5 1 true", "5 2 true", "8 1 true", "8 2 true")
        .has("Runner.lifetime", 9);
  }

  @Model
  static class Strays {
    @Param boolean forks = true;

    @Service(dist = "const", mean = 1)
    @Route(
        value = {"left", "right"},
        fork = true)
    Station<Stray> desk;

    @Service(dist = "const", mean = 1)
    Station<Stray> left;

    @Service(dist = "const", mean = 1, batch = 2, merge = true)
    Station<Stray> right;

    class Stray extends Teller {
      @Lifecycle
      void run() {
        hold(1);
      }
    }

    @OnStart
    void begin() {
      (forks ? desk : right).send(new Stray());
      (forks ? desk : right).send(new Stray());
    }

    @OnDeparture("left")
    void startCopy(Stray stray, Sim sim) {
      sim.start(stray);
    }

    @OnDeparture("right")
    void startCarrier(Stray stray, Sim sim) {
      sim.start(stray);
    }
  }

  @Test
  void entityThatOthersWaitForCannotBeStarted() {
    assertThat(Story.failure(StraysSimulator.experiment()))
        .contains("Stray 1 cannot be started, because it is a copy that a fork waits for");
    assertThat(Story.failure(StraysSimulator.experiment().set("forks", false)))
        .contains("Stray 1 cannot be started, because it carries a merged batch");
  }

  @Model
  static class Pairs {
    Signal full;

    @Source(dist = "sequence(0, 2)")
    class Rider extends Teller {
      @Lifecycle
      void ride() {
        if (!full.fireOne()) {
          full.await();
        }
        say(id());
      }
    }
  }

  @Test
  void batchLeavesTogether() {
    Story.of(PairsSimulator.experiment()).says("2 2", "2 1");
  }
}
