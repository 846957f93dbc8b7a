package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.Checks.agrees;
import static dev.sojourn.tests.stations.Checks.study;
import static dev.sojourn.tests.stations.Checks.with;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sub-models, nested and in arrays. */
class PartsTest {
  static class Packet extends Entity {}

  static class Port {
    @Param double delay = 1;

    @Queue(capacity = 10, whenFull = WhenFull.BLOCK)
    @Service(dist = "const(value=delay)")
    Station<Packet> buffer;

    Tally age;

    @OnDeparture
    void sent(Packet packet) {
      age.add(packet.now() - packet.createdAt());
    }
  }

  static class Hop {
    @Part(exit = "fabric")
    Port in;

    @Service(dist = "const", mean = 0.5)
    @Route("out.buffer")
    Station<Packet> fabric;

    @Part Port out;
  }

  @Model(until = 1_000, replications = 1)
  static class Path {
    @Source(population = 1, to = "hop[0].in.buffer")
    Packet probe() {
      return new Packet();
    }

    @Part(copies = 3, exit = "hop[i+1].in.buffer")
    Hop[] hop;

    Tally atLast;

    @OnArrival("hop[2].fabric")
    void seen(Sim sim) {
      atLast.add(sim.now());
    }
  }

  private static Results path(String... settings) {
    return with(PathSimulator.experiment(), settings).run();
  }

  @Test
  void anExitLeadsOutThroughEveryLevelAndHandlersStayInTheirPart() {
    Results results = path();
    assertThat(results.mean("probe.lifetime")).isEqualTo(7.5);
    assertThat(results.mean("hop[1].in.age")).isEqualTo(3.5);
    assertThat(results.mean("hop[1].out.age")).isEqualTo(5);
    assertThat(results.mean("atLast")).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "hop.copies=5, 12.5",
    "hop.out.delay=2, 10.5",
    "hop[1].out.delay=2, 8.5",
    "hop[2].fabric.mean=3, 10"
  })
  void aParameterNamesOneCopyOrAll(String setting, double lifetime) {
    assertThat(path(setting).mean("probe.lifetime")).isEqualTo(lifetime);
  }

  /** The second packet is served at 3.5, and the first makes room for it at 7.5. */
  @Test
  void blockingCrossesTheBorderOfAPart() {
    Results results =
        path("probe.population=2", "hop[1].in.buffer.capacity=1", "hop[1].in.delay=5");
    assertThat(results.mean("hop[0].out.buffer.blocked")).isWithin(1e-12).of(4 / 1000.0);
    assertThat(results.mean("hop[1].in.buffer.drops")).isEqualTo(0);
  }

  static class Branch {
    @Source(dist = "exp", rate = 0.2, to = "till")
    static class Order extends Entity {}

    @Service(dist = "exp", rate = 0.5)
    Station<Order> till;
  }

  @Model(until = 20_000, warmup = 200)
  static class Chain {
    @Part(copies = 3, exit = "depot")
    Branch[] branch;

    @Service(dist = "exp", rate = 1)
    Station<Entity> depot;
  }

  @Test
  void partsWithSourcesOfTheirOwnMakeAJacksonNetwork() {
    Results results = study(ChainSimulator.experiment());
    agrees(results, "depot.sojourn", 1 / 0.4);
    agrees(results, "branch[2].Order.lifetime", 1 / 0.3 + 1 / 0.4);
  }

  @Test
  void eachCopyHasItsOwnStreamsWhichAnotherCopyLeavesAlone() {
    Experiment once = ChainSimulator.experiment().until(1_000).replications(1);
    Results three = once.run();
    Results four = once.set("branch.copies", 4).run();
    assertThat(four.mean("branch[1].till.wait")).isEqualTo(three.mean("branch[1].till.wait"));
    assertThat(four.mean("branch[0].till.wait")).isNotEqualTo(four.mean("branch[1].till.wait"));
  }

  static class Lane {
    final double time;

    Lane(double time) {
      this.time = time;
    }

    @Service(dist = "time")
    Station<Packet> booth;

    double time() {
      return time;
    }
  }

  @Model(replications = 1)
  static class Plaza {
    @Source(population = 4)
    @Route(value = "lane.booth", policy = Routing.ROUND_ROBIN)
    Packet car() {
      return new Packet();
    }

    @Part Lane[] lane = {new Lane(1), new Lane(10)};
  }

  @Test
  void theModelMayMakeItsPartsAndRouteAmongThem() {
    Results results = PlazaSimulator.experiment().run();
    assertThat(results.mean("lane[0].booth.sojourn")).isEqualTo(1.5);
    assertThat(results.mean("lane[1].booth.sojourn")).isEqualTo(15);
  }
}
