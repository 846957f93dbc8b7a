package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.Discipline;
import dev.sojourn.Experiment;
import dev.sojourn.Queue;
import dev.sojourn.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeRulesTest {
  @Model(replications = 1)
  static class Plain {
    @Source(dist = "const", mean = 1, to = "desk")
    static class Job extends Entity {}

    @Service(dist = "const", mean = 1)
    @SuppressWarnings("Overloaded")
    Station<Job> desk;
  }

  @Test
  void departureMakesRoomForAnArrivalAtTheSameInstant() {
    Results results =
        PlainSimulator.experiment()
            .set("Job.dist", "sequence(0, 1, 1)")
            .set("desk.capacity", 1)
            .run();
    assertThat(results.mean("desk.drops")).isEqualTo(0);
    assertThat(results.mean("desk.departures")).isEqualTo(3);
  }

  @Test
  void lowerOrderLetsTheArrivalGoFirst() {
    Results results =
        PlainSimulator.experiment()
            .set("Job.dist", "sequence(0, 1, 1)")
            .set("desk.capacity", 1)
            .set("Job.order", -1)
            .run();
    assertThat(results.mean("desk.drops")).isEqualTo(1);
  }

  @Test
  void eventsDueAtTheHorizonFire() {
    Results results = PlainSimulator.experiment().until(24).run();
    assertThat(results.mean("desk.arrivals")).isEqualTo(24);
    assertThat(results.mean("desk.departures")).isEqualTo(23);
  }

  @Test
  void warmupCutsTimeAveragesAtItsInstant() {
    Results results =
        PlainSimulator.experiment()
            .set("Job.dist", "sequence(0, 1, 1)")
            .set("desk.mean", 10)
            .warmup(5)
            .until(30)
            .run();
    assertThat(results.mean("desk.waiting")).isWithin(1e-12).of(0.8);
    assertThat(results.mean("desk.utilization")).isEqualTo(1);
  }

  @Test
  void clockReachesTheHorizonAfterTheLastEvent() {
    Results results = PlainSimulator.experiment().set("Job.limit", 2).until(10).run();
    assertThat(results.mean("desk.utilization")).isWithin(1e-12).of(0.2);
  }

  @Test
  void serverThatNeverRestsIsNeverMoreThanFullyUsed() {
    for (int seed = 1; seed <= 50; seed++) {
      Results results =
          PlainSimulator.experiment()
              .set("Job.dist", "exp(rate=3)")
              .set("desk.dist", "exp(rate=1)")
              .seed(seed)
              .warmup(50.3)
              .until(500.7)
              .run();
      assertThat(results.mean("desk.utilization")).isEqualTo(1);
    }
  }

  @Model(replications = 1)
  static class Speeds {
    double pace = 0.1;
    double firedAt;

    @Source(dist = "const", mean = 1, speed = "pace", limit = 1)
    void slow(Sim sim) {
      firedAt = sim.now();
    }

    double pace() {
      return pace;
    }

    @OnStart
    void plan(Sim sim) {
      sim.after(5, () -> pace = 2);
    }

    @Metric
    double firing() {
      return firedAt;
    }
  }

  @Test
  void residualSurvivesAChangeOfSpeed() {
    assertThat(SpeedsSimulator.experiment().run().mean("firing")).isWithin(1e-12).of(5.25);
  }

  @Model(until = 1, step = 1, replications = 1)
  static class Instant {
    static final List<String> LOG = new ArrayList<>();

    @Service(dist = "const", mean = 1)
    @SuppressWarnings("UnreachedStation")
    Station<Entity> desk;

    @OnTick
    void tick() {
      LOG.add("tick");
    }

    @Source(dist = "const", mean = 1)
    void zebra() {
      LOG.add("zebra");
    }

    @Source(dist = "const", mean = 1)
    void ant() {
      LOG.add("ant");
    }

    @Source(dist = "const", mean = 1, order = -1)
    void urgent() {
      LOG.add("urgent");
    }

    @OnDeparture
    void served() {
      LOG.add("service");
    }

    @OnStart
    void plan(Sim sim) {
      sim.after(1, () -> LOG.add("first callback"));
      sim.after(1, () -> LOG.add("cancelled")).cancel();
      sim.after(1, () -> LOG.add("second callback"));
      desk.send(new Entity());
    }
  }

  @Test
  void oneInstantRunsInTheDocumentedOrder() {
    InstantSimulator.experiment().run();
    assertThat(Instant.LOG)
        .containsExactly(
            "urgent", "service", "first callback", "second callback", "ant", "zebra", "tick")
        .inOrder();
  }

  @Model(until = 100, replications = 1)
  static class Stopping {
    @State int count;

    @Source(dist = "const", mean = 1)
    void beat(Sim sim) {
      if (++count == 4) {
        sim.stop();
      }
    }
  }

  @Test
  void stopEndsTheAveragesWhereItIsCalled() {
    Results results = StoppingSimulator.experiment().run();
    assertThat(results.mean("beat.count")).isEqualTo(4);
    assertThat(results.mean("count")).isWithin(1e-12).of(1.5);
  }

  @ParameterizedTest
  @CsvSource({"FIFO", "LIFO"})
  void fixedDelaysAddInDecimal(String discipline) {
    Experiment experiment =
        TenthsSimulator.experiment().set("desk.discipline", discipline).replications(1);
    Results results = experiment.until(1000).run();
    assertThat(results.mean("desk.arrivals")).isEqualTo(10_000);
    assertThat(results.mean("desk.drops")).isEqualTo(0);
    assertThat(results.mean("plain.drops")).isEqualTo(0);
    assertThat(experiment.until(0.3).run().mean("Job.count")).isEqualTo(3);
  }

  @Model
  static class Tenths {
    @Source(dist = "const", mean = 0.1, to = "desk")
    static class Job extends Entity {}

    @Queue(servers = 3, capacity = 3, discipline = Discipline.LIFO)
    @Service(dist = "const", mean = 0.3)
    @Route("plain")
    Station<Job> desk;

    @Queue(servers = 7, capacity = 8)
    @Service(dist = "const", mean = 0.7)
    Station<Job> plain;
  }
}
