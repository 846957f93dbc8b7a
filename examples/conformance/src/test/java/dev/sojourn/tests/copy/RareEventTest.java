package dev.sojourn.tests.copy;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Splitting against exact answers, each far too small for the ordinary runs to see. */
class RareEventTest {
  @Model(until = 3_000, warmup = 50)
  static class Buffer {
    @Source(dist = "exp", rate = 0.1, to = "link")
    static class Packet extends Entity {}

    @Queue(capacity = 8)
    @Service(dist = "exp", mean = 1)
    Station<Packet> link;

    @State int weather;

    @Source(dist = "exp", rate = 1)
    void change(Rng rng) {
      weather = (int) rng.uniform(0, 3);
    }
  }

  @Model(until = 2_000, step = 1)
  static class Slotted {
    @State int cells;
    Tally lost;

    @OnTick
    void slot(Rng rng) {
      cells = Math.max(cells - 1, 0);
      for (int input = 0; input < 2; input++) {
        if (rng.bernoulli(0.2)) {
          lost.add(cells == 6 ? 1 : 0);
          cells = Math.min(6, cells + 1);
        }
      }
    }
  }

  @Model(until = 50, warmup = 30, step = 1)
  static class Streak {
    @State int heads;
    Tally dozen;

    @OnTick
    void toss(Rng rng) {
      heads = rng.bernoulli(0.5) ? heads + 1 : 0;
      dozen.add(heads >= 12 ? 1 : 0);
    }
  }

  @Model
  static class Ruin {
    @State int fortune = 1;

    @Source(population = 1)
    class Gambler extends Entity {
      @Lifecycle
      void play(Rng rng) {
        while (fortune > 0 && fortune < 9) {
          hold(1);
          fortune += rng.bernoulli(1 / 9.0) ? 1 : -1;
        }
      }
    }

    @Metric
    double won() {
      return fortune == 9 ? 1 : 0;
    }
  }

  private static void assertNear(Results results, String metric, double exact) {
    Estimate estimate = results.estimate(metric);
    assertThat(estimate.relativeError()).isLessThan(0.35);
    assertThat(estimate.mean()).isWithin(1.7 * estimate.halfWidth()).of(exact);
    assertThat(results.points().get(0).warnings()).isEmpty();
  }

  @Test
  void theLossOfAStationOnAnyNumberOfThreads() {
    Experiment experiment = BufferSimulator.experiment().rare("link.loss").metrics("link.loss");
    Results results = experiment.threads(2).run();
    assertNear(results, "link.loss", 0.9e-8 / (1 - 1e-9));
    assertThat(experiment.threads(1).run().estimate("link.loss"))
        .isEqualTo(results.estimate("link.loss"));
  }

  @Test
  void theReportShowsTheStages(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    BufferSimulator.experiment().set("link.capacity", 4).rare("link.loss").report(report).run();
    assertThat(Files.readString(report).contains("link.loss by RESTART")).isTrue();
  }

  @Test
  void aTallyOfASlottedModel() {
    double r = 1 / 16.0;
    assertNear(
        SlottedSimulator.experiment().rare("lost").importance("cells").run(),
        "lost",
        0.1 * (1 - r) * Math.pow(r, 5) / (1 - Math.pow(r, 6)));
  }

  @Test
  void aRunThatIsShortBesideTheWayUpIsSplitInItsWarmupOrIsWarnedOf() {
    Experiment experiment = StreakSimulator.experiment().rare("dozen").importance("heads");
    assertNear(experiment.run(), "dozen", Math.pow(2, -12));
    assertThat(experiment.until(30).warmup(0).run().points().get(0).warnings().toString())
        .contains("the way up to dozen takes a time of about");
  }

  @Test
  void theEndOfAProcessByFixedEffortWithAJournal(@TempDir Path folder) {
    Path journal = folder.resolve("journal");
    assertNear(
        RuinSimulator.experiment().rare("won").importance("fortune").journal(journal).run(),
        "won",
        7 / (Math.pow(8, 9) - 1));
  }

  @Test
  void aPoorImportanceFunctionIsNamedAndGivesNoTightInterval() {
    Results results =
        BufferSimulator.experiment().until(500).rare("link.loss").importance("weather").run();
    assertThat(results.points().get(0).warnings().toString())
        .contains("weather is a poor importance function");
    assertThat(results.estimate("link.loss").halfWidth()).isNaN();
  }

  @Test
  void saysWhatItNeedsAndIsOfferedWhenNothingWasSeen() {
    assertThat(
            assertThrows(
                InputException.class, () -> SlottedSimulator.experiment().rare("lost").run()))
        .hasMessageThat()
        .contains("needs --importance");
    assertThat(
            assertThrows(
                InputException.class, () -> BufferSimulator.experiment().rare("link.los").run()))
        .hasMessageThat()
        .contains("link.loss");
    assertThat(BufferSimulator.experiment().run().points().get(0).warnings().toString())
        .contains("--rare link.loss");
  }
}
