package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.truth.Correspondence;
import dev.sojourn.*;
import org.junit.jupiter.api.Test;

/** Models that are legal, and whose results are not what their authors would think. */
class TrapsTest {
  @Model(until = 100)
  static class Tide {
    @Source(dist = "exp", rate = 1, speed = "height")
    void wave() {}

    double height(Sim sim) {
      return 1 + Math.sin(sim.now());
    }
  }

  @Model(until = 200 * Math.PI, step = 0.01)
  static class WatchedTide extends Tide {
    @OnTick
    void look() {}
  }

  @Test
  void aSpeedThatReadsTheClockNeedsATick() {
    assertThat(warnings(TideSimulator.experiment())).contains("height() reads the clock");
    Results watched = WatchedTideSimulator.experiment().confidence(0.999).run();
    assertThat(watched.warnings()).isEmpty();
    assertThat(watched.estimate("wave.count").contains(200 * Math.PI)).isTrue();
  }

  @Model
  static class Trip {
    @Param boolean goesOn;

    @Source(dist = "const", mean = 1, limit = 1, to = "home")
    static class Rider extends Entity {}

    @Service(dist = "const", mean = 1)
    Station<Rider> home;

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "const", mean = 1)
    @SuppressWarnings("UnreachedStation")
    Station<Rider> away;

    @OnDeparture("home")
    void travel(Rider rider, Sim sim) {
      if (goesOn) {
        sim.after(10, () -> away.send(rider));
      }
    }
  }

  @Test
  void anEntityThatComesBackAfterItsExit() {
    assertThat(TripSimulator.experiment().run().warnings()).isEmpty();
    assertThat(TripSimulator.experiment().set("goesOn", true).run().warnings())
        .comparingElementsUsing(
            Correspondence.<String, String>from(String::startsWith, "starts with"))
        .containsExactly("Rider.lifetime counts an entity at each exit");
  }

  @Test
  void entitiesLeftAtAStationWhenNothingMoreCanHappen() {
    assertThat(warnings(TripSimulator.experiment().set("home.servers", 0)))
        .contains("entities still at home");
  }

  @Model(until = 1000, step = 0.1, mode = Mode.STEP)
  static class Bursts {
    @Source(rates = "0.2 for 0.25, 0 for 0.25")
    void arrival() {}
  }

  @Test
  void aStepThatIsCoarseAgainstASchedule() {
    assertThat(warnings(BurstsSimulator.experiment())).contains("is coarse against");
    assertThat(warnings(BurstsSimulator.experiment().step(0.05))).doesNotContain("coarse");
  }

  private static String warnings(Experiment experiment) {
    return experiment.run().warnings().toString();
  }
}
