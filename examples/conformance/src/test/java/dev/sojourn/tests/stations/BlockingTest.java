package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

class BlockingTest {
  @Model
  @SuppressWarnings("UnreachedStation")
  static class Feeder extends Scripted {
    @Queue(servers = 2)
    @Service(dist = "work")
    @Route("slow")
    Station<Task> fast;

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "const", mean = 5)
    Station<Task> slow;

    @Override
    Station<Task> entry() {
      return fast;
    }

    @OnDeparture("slow")
    void left(Task task) {
      log(task.name);
    }
  }

  private static Scripted.Run feed(String tasks, String... settings) {
    return Scripted.run(FeederSimulator.experiment(), tasks, settings);
  }

  @Test
  void aServedEntityWaitsOnItsServerForRoom() {
    Scripted.Run run = feed("a 0 1, b 0 1, c 0.5 1");
    assertThat(run.log()).isEqualTo("a@6, b@11, c@16");
    assertThat(run.mean("fast.sojourn")).isWithin(1e-12).of((1 + 6 + 10.5) / 3);
    assertThat(run.mean("fast.blocked")).isWithin(1e-12).of((5 + 9) / 16.0);
    assertThat(run.mean("slow.arrivals")).isEqualTo(3);
  }

  @Test
  void theLongestBlockedEntersFirst() {
    assertThat(feed("a 0 1, b 0 4, c 0 1").log()).isEqualTo("a@6, c@11, b@16");
  }

  @Test
  void blockingCanBeSwitchedOff() {
    assertThat(feed("a 0 1, b 0 1", "slow.whenFull=DROP").log()).isEqualTo("b dropped@1, a@6");
  }

  @Test
  void aBatchHoldsItsServerUntilTheLastHasLeft() {
    Scripted.Run run = feed("a 0 1, b 0 1, c 0 1, d 0 1", "fast.servers=1", "fast.batch=2");
    assertThat(run.log()).isEqualTo("a@6, b@11, c@16, d@21");
    assertThat(run.mean("fast.wait")).isEqualTo(3);
  }

  @Test
  void aBlockedEntityTakesNoShareOfAProcessor() {
    Scripted.Run run = feed("a 0 1, b 1 1, c 2 1", "fast.servers=1", "fast.discipline=PS");
    assertThat(run.mean("fast.blocked")).isWithin(1e-12).of((4 + 8) / 16.0);
    assertThat(run.mean("fast.utilization")).isWithin(1e-12).of(3 / 16.0);
  }

  @Model(until = 100)
  static class Ring {
    @Source(population = 1, to = "left")
    Entity first() {
      return new Entity();
    }

    @Source(population = 1, to = "right")
    Entity second() {
      return new Entity();
    }

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "const", mean = 1)
    @Route("right")
    Station<Entity> left;

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "const", mean = 2)
    @Route("left")
    Station<Entity> right;
  }

  @Test
  void aDeadlockIsReportedByItsCycle() {
    String message =
        assertThrows(ModelException.class, () -> RingSimulator.experiment().run()).getMessage();
    assertThat(message).contains("deadlock in the cycle left -> right -> left");
    assertThat(message).containsMatch("time 2\\b");
  }

  @Test
  void aCycleIsNoDeadlockWhileSomeoneMayGiveUp() {
    Experiment ring =
        Checks.with(
            RingSimulator.experiment(),
            "left.capacity=2",
            "first.population=2",
            "left.patience=const(value=7)");
    assertThat(ring.run().mean("left.reneges")).isAtLeast(1);
  }

  @Model(until = 10)
  static class Loop {
    @Source(population = 1, to = "only")
    static class Lap extends Entity {}

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "const", mean = 1)
    @Route("only")
    Station<Lap> only;
  }

  @Test
  void aStationDoesNotBlockItself() {
    assertThat(LoopSimulator.experiment().run().mean("only.departures")).isEqualTo(10);
  }

  @Model(replications = 1)
  static class Conveyor {
    @Source(dist = "const", mean = 2, limit = 3000, to = "cell[0]")
    static class Box extends Entity {}

    @Queue(copies = 3000, capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "time")
    @Route("cell[i+1]")
    Station<Box>[] cell;

    double time(int index, Sim sim) {
      if (index == 2999 && sim.now() > 1e4) {
        sim.stop();
      }
      return index == 2999 ? 1e4 : 0;
    }
  }

  @Test
  void roomPassesUpALongLineAtOneInstant() {
    Results results = Checks.with(ConveyorSimulator.experiment(), "Box.limit=600").run();
    assertThat(results.mean("cell[2999].arrivals")).isEqualTo(2);
    assertThat(results.mean("cell[2400].departures")).isEqualTo(600);
    assertThat(results.mean("cell[2401].departures")).isEqualTo(599);
  }
}
