package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Entities that are still inside at the end are counted, and named where they matter. */
class SurvivorsTest {
  @Model(until = 200)
  static class Kiosk {
    @Param double closesAt = Double.POSITIVE_INFINITY;

    @Source(dist = "exp", rate = 5, to = "till")
    static class Buyer extends Entity {}

    @Service(dist = "exp", rate = 8)
    Station<Buyer> till;

    @OnStart
    void plan(Sim sim) {
      if (closesAt < Double.POSITIVE_INFINITY) {
        sim.after(closesAt, () -> till.setServers(0));
      }
    }

    @Metric
    double left() {
      return till.size();
    }
  }

  @Test
  void theCountIsOfThoseInsideWhateverElseWasLost() {
    Experiment lossy =
        KioskSimulator.experiment().set("till.capacity", 4).set("till.patience", "exp(mean=0.3)");
    for (Results results : List.of(lossy.run(), lossy.until(0.1).steadyStart().run())) {
      assertThat(results.mean("Buyer.unfinished")).isGreaterThan(0);
      assertThat(results.mean("Buyer.unfinished")).isEqualTo(results.mean("left"));
    }
  }

  @Test
  void aHealthyRunIsSilentAndAStalledOneIsNotUnderAnyChoiceOfMetrics() {
    assertThat(warnings(KioskSimulator.experiment())).isEmpty();
    assertThat(warnings(KioskSimulator.experiment().warmup(20).replications(100))).isEmpty();
    Experiment stalled = KioskSimulator.experiment().set("closesAt", 190).metrics("till.wait");
    assertThat(warnings(stalled)).hasSize(1);
    assertThat(warnings(stalled.method(Method.BATCH))).hasSize(1);
  }

  @Test
  void aPrecisionForTheClassIsNotAskedOfTheCount() {
    Experiment whole = KioskSimulator.experiment().method(Method.BATCH).precision("Buyer", 0.5);
    assertThat(whole.run().point().metrics()).containsKey("Buyer.unfinished");
  }

  @Model(until = 1000, replications = 1)
  static class Forgotten {
    @Source(dist = "const", mean = 1)
    class Order extends Entity {
      @Lifecycle
      void live() {
        hold(id() == 6 ? 1e6 : 0.5);
      }
    }

    @Source(population = 3)
    class Clerk extends Entity {
      @Lifecycle
      void live() {
        while (true) {
          hold(1);
        }
      }
    }
  }

  @Test
  void oneVeryOldSurvivorIsEnoughButThoseWhoNeverEndAreNoCause() {
    assertThat(ForgottenSimulator.experiment().run().mean("Clerk.unfinished")).isEqualTo(3);
    List<String> warnings = warnings(ForgottenSimulator.experiment());
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).startsWith("Order.unfinished is 2: 0.2% are still inside");
    assertThat(warnings.get(0)).contains("the mean lifetime is 1.5 and not 0.5");
  }

  @Model(until = 10.5, replications = 1)
  static class Retries {
    @Source(dist = "const", mean = 1, to = "line")
    static class Call extends Entity {}

    @Queue(capacity = 3)
    @Service(dist = "const", mean = 100)
    Station<Call> line;

    @Service(dist = "const", mean = 100)
    Station<Call> overflow;

    @OnDrop
    void later(Call call, Sim sim) {
      if (call.id() == 5) {
        sim.after(1, () -> overflow.send(call));
      } else if (call.id() == 10) {
        sim.remove(line, sim.waiting(line).get(0));
      }
    }
  }

  @Test
  void oneThatComesBackCountsAgainAndOneThatIsRemovedDoesNot() {
    assertThat(RetriesSimulator.experiment().run().mean("Call.unfinished")).isEqualTo(3);
  }

  private static List<String> warnings(Experiment experiment) {
    return experiment.run().warnings().stream()
        .filter(text -> text.contains(".unfinished"))
        .toList();
  }
}
