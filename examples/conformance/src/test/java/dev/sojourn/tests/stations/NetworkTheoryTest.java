package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.Checks.agrees;
import static dev.sojourn.tests.stations.Checks.study;

import dev.sojourn.*;
import dev.sojourn.examples.networks.CentralServerSimulator;
import org.junit.jupiter.api.Test;

class NetworkTheoryTest {
  @Model(until = 10_000, warmup = 200)
  static class Jackson {
    @Source(dist = "exp", rate = 1, to = "front")
    static class Order extends Entity {}

    @Service(dist = "exp", rate = 2.5)
    @Route(
        value = {"back", "exit"},
        weights = {2, 1})
    Station<Order> front;

    @Queue(copies = 2)
    @Service(dist = "exp", rate = 1)
    @Route({"front", "exit"})
    Station<Order>[] back;
  }

  @Test
  void anOpenNetworkHasProductForm() {
    Results results = study(JacksonSimulator.experiment());
    agrees(results, "front.size", 1.5 / (2.5 - 1.5));
    agrees(results, "back[1].size", 0.5 / (1 - 0.5));
    agrees(results, "Order.lifetime", 3.5);
  }

  @Test
  void aClosedNetworkFollowsMeanValueAnalysis() {
    double[] demand = {10 * 0.02, 6 * 0.05, 3 * 0.08};
    double[] size = new double[3];
    double throughput = 0;
    for (int users = 1; users <= 20; users++) {
      double cycle = 5;
      for (int k = 0; k < 3; k++) {
        size[k] = demand[k] * (1 + size[k]);
        cycle += size[k];
      }
      throughput = users / cycle;
      for (int k = 0; k < 3; k++) {
        size[k] *= throughput;
      }
    }
    Results results = study(CentralServerSimulator.experiment().until(1_500));
    agrees(results, "terminals.throughput", throughput);
    agrees(results, "cpu.size", size[0]);
    agrees(results, "fastDisk.size", size[1]);
    agrees(results, "slowDisk.size", size[2]);
  }

  @Model(until = 20_000, warmup = 200)
  static class Mirror {
    @Source(dist = "exp", rate = 0.5)
    @Route(value = "disk", fork = true)
    static class Write extends Entity {}

    @Queue(copies = 2)
    @Service(dist = "exp", rate = 1)
    Station<Write>[] disk;
  }

  @Test
  void twoWayForkAndJoin() {
    agrees(study(MirrorSimulator.experiment()), "Write.lifetime", (12 - 0.5) / 8 / (1 - 0.5));
  }

  @Model(until = 10_000, warmup = 200)
  static class Farm {
    @Source(dist = "exp", rate = 1.2)
    @Route(value = "host", policy = Routing.ROUND_ROBIN)
    static class Request extends Entity {}

    @Queue(copies = 2)
    @Service(dist = "exp", rate = 1)
    Station<Request>[] host;
  }

  @Test
  void takingTurnsMakesErlangArrivals() {
    double root = 0;
    for (int i = 0; i < 500; i++) {
      root = Math.pow(1.2 / (1.2 + 1 - root), 2);
    }
    agrees(study(FarmSimulator.experiment()), "Request.lifetime", 1 / (1 - root));
    agrees(study(FarmSimulator.experiment(), "Request.policy=RANDOM"), "Request.lifetime", 1 / 0.4);
  }

  @Test
  void theShortestQueueTurnsNobodyAwayWhileThereIsRoom() {
    Results results =
        study(FarmSimulator.experiment(), "Request.policy=SHORTEST_QUEUE", "host.capacity=1");
    double loss = 0.72 / (1 + 1.2 + 0.72);
    agrees(results, "host[0].throughput", 0.6 * (1 - loss));
    agrees(results, "host[1].loss", loss);
  }

  @Model(until = 20_000, warmup = 200)
  static class Bursts {
    @Source(dist = "exp", rate = 0.2, batch = "geometric(p=0.5)", to = "link")
    static class Cell extends Entity {}

    @Service(dist = "exp", rate = 1)
    Station<Cell> link;

    @Source(dist = "exp", rate = 2, on = "exp(mean=1)", off = "exp(mean=3)")
    void talk() {}
  }

  @Test
  void batchesAndOnOffSources() {
    Results results = study(BurstsSimulator.experiment());
    agrees(results, "link.size", 0.4 * (6 / 2.0 + 1) / (2 * 0.6));
    agrees(results, "talk.count", 19_800 * 0.5);
  }

  @Model(until = 9_000)
  static class Daily {
    Tally atRush;

    @Source(rates = "0.5 for 1, 0 for 1.5, 4 for 0.5")
    void call(Sim sim) {
      atRush.add(sim.now() % 3 >= 2.5 ? 1 : sim.now() % 3 > 1 ? 1e9 : 0);
    }

    Tally beatAt;

    @Source(dist = "const", mean = 3, rates = "1 for 2, 0 for 5, 4 for 1", limit = 1)
    void beat(Sim sim) {
      beatAt.add(sim.now());
    }
  }

  @Test
  void aRateByTimeOfDayIsExactAcrossItsBoundaries() {
    Results results = study(DailySimulator.experiment());
    agrees(results, "call.count", 3_000 * 2.5);
    agrees(results, "atRush", 0.8);
    assertThat(results.mean("beatAt")).isEqualTo(7.25);
  }

  @Model(until = 10_000, warmup = 200)
  static class Saturated {
    @Source(population = 5, to = "first")
    static class Piece extends Entity {}

    @Service(dist = "exp", rate = 1)
    @Route("second")
    Station<Piece> first;

    @Queue(capacity = 2, whenFull = WhenFull.BLOCK)
    @Service(dist = "exp", rate = 1)
    @Route("first")
    Station<Piece> second;
  }

  /** Hunt's line: four equally likely states, of which one starves and one blocks. */
  @Test
  void twoMachinesWithABufferBetweenThem() {
    Results results = study(SaturatedSimulator.experiment());
    agrees(results, "second.throughput", 0.75);
    agrees(results, "first.blocked", 0.25);
  }
}
