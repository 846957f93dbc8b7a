package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Aborts of entities that others travel with, or wait for. */
class AbortGroupsTest {
  /** Three are packed from 0 to 2, travel as one until 4, and are unpacked. */
  @Model(until = 20, replications = 1)
  static class Shipment {
    @Source(population = 3, to = "pack")
    static class Box extends Entity {}

    @Param int victim;
    @Param double at = 1;
    final List<Box> boxes = new ArrayList<>();

    @Service(dist = "const", mean = 2, batch = 3, merge = true)
    @Route("road")
    Station<Box> pack;

    @Service(dist = "const", mean = 2)
    @Route("unpack")
    Station<Box> road;

    @Queue(split = true)
    @Service(dist = "const", mean = 1)
    Station<Box> unpack;

    @OnArrival("pack")
    void note(Box box) {
      boxes.add(box);
    }

    @OnStart
    void plan(Sim sim) {
      sim.after(at, () -> sim.abort(boxes.get(victim)));
    }
  }

  /** One is forked at 1, and its copies would join at 6. */
  @Model(until = 20, replications = 1)
  static class Forked {
    @Source(population = 1, to = "first")
    static class Job extends Entity {}

    @Param boolean abortsCopy;
    final List<Job> seen = new ArrayList<>();

    @Service(dist = "const", mean = 1)
    @Route(
        value = {"a", "b"},
        fork = true)
    Station<Job> first;

    @Service(dist = "const", mean = 5)
    @Route("last")
    Station<Job> a;

    @Service(dist = "const", mean = 5)
    @Route("last")
    Station<Job> b;

    @Queue(join = true)
    @Service(dist = "const", mean = 1)
    Station<Job> last;

    @OnArrival
    void note(Job job) {
      seen.add(job);
    }

    @OnStart
    void plan(Sim sim) {
      sim.after(2, () -> sim.abort(seen.get(abortsCopy ? 1 : 0)));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 2", "1, 1, 2", "2, 3, 2", "0, 3, 0"})
  void aBatchGoesOnWithoutAMemberButIsLostWithItsCarrier(int victim, double at, double delivered) {
    Results results = ShipmentSimulator.experiment().set("victim", victim).set("at", at).run();
    assertThat(results.mean("unpack.departures")).isEqualTo(delivered);
    assertThat(results.mean("pack.utilization")).isWithin(1e-12).of(0.1);
    assertThat(results.mean("Box.aborted")).isEqualTo(1);
    assertThat(results.mean("Box.unfinished")).isEqualTo(0);
  }

  @Test
  void theCountCanBeNamedBeforeAnyoneIsAborted() {
    Results results = ForkedSimulator.experiment().metrics("*.aborted").run();
    assertThat(results.mean("Job.aborted")).isEqualTo(1);
  }

  @Test
  void anOriginalNeverJoinsOnceItOrACopyIsAborted() {
    for (boolean abortsCopy : new boolean[] {false, true}) {
      Results results = ForkedSimulator.experiment().set("abortsCopy", "" + abortsCopy).run();
      assertThat(results.mean("a.departures")).isEqualTo(abortsCopy ? 0.0 : 1.0);
      assertThat(results.mean("b.departures")).isEqualTo(1);
      assertThat(results.mean("last.arrivals")).isEqualTo(0);
      assertThat(results.mean("Job.unfinished")).isEqualTo(0);
    }
  }
}
