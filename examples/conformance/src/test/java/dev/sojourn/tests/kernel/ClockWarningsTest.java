package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Results that hang on the last digits of the clock, or on a name, come with a warning. */
class ClockWarningsTest {
  @Model(until = 1e11, replications = 2)
  static class RareAndQuick {
    @Source(dist = "exp", rate = 1e-8, to = "chip")
    static class Fault extends Entity {}

    @Service(dist = "exp", rate = 1e6)
    Station<Fault> chip;
  }

  @Model(until = 1e11, replications = 2)
  static class QuickHold {
    @Param double pause = 1e-6;

    @Source(dist = "exp", rate = 1e-8)
    class Fault extends Entity {
      @Lifecycle
      void live() {
        hold(pause);
      }
    }
  }

  @Test
  void aLawThatTheClockCannotResolveIsNamedOnce() {
    List<String> warnings =
        RareAndQuickSimulator.experiment().metrics("chip.arrivals").run().warnings();
    assertThat(warnings.stream().filter(text -> text.contains("too coarse for the delays of chip")))
        .hasSize(1);
  }

  @Test
  void soIsAHoldButNotOneOfNoTime() {
    assertThat(warnings(QuickHoldSimulator.experiment())).contains("clock is too coarse");
    assertThat(warnings(QuickHoldSimulator.experiment().set("pause", 0))).doesNotContain("coarse");
  }

  @Test
  void aLawWithSomeTinyValuesIsNoCause() {
    Experiment skewed =
        RareAndQuickSimulator.experiment().set("chip.dist", "gamma(shape=0.05, scale=1e6)");
    assertThat(warnings(skewed)).doesNotContain("coarse");
  }

  @Model(until = 100, replications = 2)
  static class TwoFeeds {
    @Param boolean apart;

    @Source(dist = "const", mean = 10, to = "gate")
    static class Bus extends Entity {}

    @Source(dist = "const", mean = 10)
    @Route(by = "gateOfTram")
    static class Tram extends Entity {}

    @Queue(capacity = 1)
    @Service(dist = "const", mean = 3)
    Station<Entity> gate;

    @Service(dist = "const", mean = 3)
    Station<Entity> side;

    Station<Entity> gateOfTram(Tram tram) {
      return apart ? side : gate;
    }
  }

  @Test
  void aTieForOneStationIsReportedThoughTheLoserIsDropped() {
    assertThat(warnings(TwoFeedsSimulator.experiment())).contains("only its name puts Bus first");
  }

  @Test
  void aTieThatIsSettledOrHarmlessIsNot() {
    for (Experiment quiet :
        List.of(
            TwoFeedsSimulator.experiment().set("Tram.order", -1),
            TwoFeedsSimulator.experiment().randomTies(),
            TwoFeedsSimulator.experiment().set("apart", true))) {
      assertThat(warnings(quiet)).doesNotContain("its name");
    }
  }

  @Model(until = 10, replications = 1)
  static class Duel {
    boolean over;

    boolean open() {
      return !over;
    }

    @Source(dist = "const", mean = 1, when = "open")
    void left() {
      over = true;
    }

    @Source(dist = "const", mean = 1, when = "open")
    void right() {
      over = true;
    }
  }

  @Test
  void aTieInWhichTheWinnerStopsTheLoserIsReported() {
    assertThat(warnings(DuelSimulator.experiment())).contains("keeps the second from firing");
  }

  private static String warnings(Experiment experiment) {
    return String.join("\n", experiment.run().warnings());
  }
}
