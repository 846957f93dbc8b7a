package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.tests.solve.SolveChecks.nineDigits;
import static dev.sojourn.tests.solve.SolveChecks.refusal;

import dev.sojourn.*;
import dev.sojourn.Entity;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.OnArrival;
import dev.sojourn.OnDeparture;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Rng;
import dev.sojourn.Service;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.Station;
import dev.sojourn.Tally;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that only observes is no obstacle, and what it alone knows has no exact value. */
class ObserversTest {
  @Model(until = 100)
  static class Watched {
    @Source(dist = "exp", rate = 1, to = "desk")
    static class Form extends Entity {}

    @Queue(capacity = 1)
    @Service(dist = "exp", rate = 2)
    Station<Form> desk;

    Tally age;
    Tally late;
    Tally found;
    Tally noise;
    Tally coin;
    Tally slow;

    @OnDeparture("desk")
    void leave(Form form, Sim sim) {
      double spent = sim.now() - form.createdAt();
      age.add(spent);
      late.add(spent > 3 ? 1 : 0);
      if (spent > 1e6) {
        slow.add(1);
      } else {
        slow.add(0);
      }
    }

    @OnArrival("desk")
    void arrive(Rng rng) {
      Tally alias = found;
      double jitter = rng.uniform();
      if (jitter > 2) {
        throw new IllegalStateException(String.format(Locale.ROOT, "%f", jitter));
      }
      alias.add(desk.size());
      coin.add(rng.uniformInt(1, 6));
      noise.add(rng.normal(0, 1));
    }

    @Metric
    double clock(Sim sim) {
      return sim.now();
    }

    @Metric
    double idle() {
      return 1 - desk.busy();
    }
  }

  @Test
  void talliesOfTheStateAreSolvedAndOthersAreNull() {
    Results results = WatchedSimulator.experiment().solve();
    nineDigits(results, "desk.loss", 1.0 / 3);
    nineDigits(results, "found", 1.0 / 3);
    nineDigits(results, "idle", 2.0 / 3);
    nineDigits(results, "coin", 3.5);
    for (String metric : List.of("age", "late", "slow", "noise", "clock")) {
      assertWithMessage(metric).that(results.mean(metric)).isNaN();
      assertWithMessage(metric).that(results.estimate(metric).halfWidth()).isNaN();
    }
  }

  @Model(until = 100)
  static class Steered {
    @Param int which;
    @State boolean up;
    Tally seen;

    @Source(dist = "exp", rate = 1)
    void flip(Sim sim) {
      switch (which) {
        case 0 -> early(sim);
        case 1 -> viaHelper(sim);
        case 2 -> inLoop(sim);
        case 3 -> viaArray(sim);
        case 4 -> viaException(sim);
        case 5 -> viaBuilder(sim);
        case 6 -> viaFlag(sim);
        case 7 -> twice(sim);
        default -> viaArgument(sim);
      }
    }

    void early(Sim sim) {
      if (sim.now() > 1e6) {
        return;
      }
      seen.add(1);
      up = !up;
    }

    void viaHelper(Sim sim) {
      up = !up || isLate(sim);
    }

    boolean isLate(Sim sim) {
      return sim.now() > 1e6;
    }

    void inLoop(Sim sim) {
      double last = 0;
      for (int i = 0; i < 2; i++) {
        up = last > 1e6;
        last = sim.now();
      }
    }

    void viaArray(Sim sim) {
      double[] box = new double[1];
      double[] alias = box;
      box[0] = sim.now();
      up = alias[0] > 1e6;
    }

    void viaException(Sim sim) {
      try {
        if (sim.now() > 1e6) {
          throw new IllegalStateException();
        }
        seen.add(0);
      } catch (IllegalStateException e) {
        up = !up;
      }
    }

    void viaBuilder(Sim sim) {
      StringBuilder text = new StringBuilder();
      text.append(sim.now());
      up = text.length() > 30;
    }

    void viaFlag(Sim sim) {
      boolean late = false;
      if (sim.now() > 1e6) {
        late = true;
      }
      up = late;
    }

    void twice(Sim sim) {
      seen.add(clock(sim));
      up = clock(sim) > 1e6;
    }

    double clock(Sim sim) {
      return sim.now();
    }

    void viaArgument(Sim sim) {
      set(sim.now());
    }

    void set(double time) {
      up = time > 1e6;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void aThresholdThatNoTrialWouldMeetIsStillRefused(int which) {
    assertThat(refusal(SteeredSimulator.experiment().set("which", which)))
        .contains("reads the clock");
  }

  @Model(until = 100)
  static class Timed {
    @State boolean up;

    @Source(dist = "exp", rate = 1, speed = "pace")
    void flip() {
      up = !up;
    }

    double pace(Sim sim) {
      return sim.now() < 50 ? 1 : 2;
    }
  }

  @Test
  void aSpeedThatReadsTheClock() {
    assertThat(refusal(TimedSimulator.experiment())).contains("Timed.pace reads the clock");
  }

  @Model(until = 100)
  static class Closing {
    @State boolean up;

    @Source(dist = "exp", rate = 1)
    void flip() {
      up = !up;
    }

    @OnEnd
    void shut() {
      up = false;
    }

    @Metric
    double open() {
      return up ? 1 : 0;
    }
  }

  @Test
  void aMetricThatAnEndHandlerMayChangeIsNull() {
    Results results = ClosingSimulator.experiment().solve();
    nineDigits(results, "up", 0.5);
    assertThat(results.mean("open")).isNaN();
  }

  @Model(until = 100)
  static class Tiring {
    @Source(dist = "gap", to = "desk")
    static class Form extends Entity {}

    @Queue(capacity = 1)
    @Service(dist = "work")
    Station<Form> desk;

    double gap(Sim sim) {
      return 1 + sim.now();
    }

    double work(Form form) {
      return 1 + form.createdAt();
    }
  }

  @Test
  void aStateTableTakesLawsThatReadTheClock() {
    assertThat(TiringSimulator.experiment().states().size()).isEqualTo(2);
  }

  @Test
  void aLifetimeIsNullWhereSomeAreLostOnTheWay() {
    assertThat(NetworkSimulator.experiment().solve().mean("Plain.lifetime")).isNaN();
  }

  @Model(until = 100)
  static class Inspected {
    @Source(dist = "exp", rate = 1, to = "desk")
    static class Form extends Entity {}

    @Queue(capacity = 3, servers = 2)
    @Service(dist = "exp", rate = 1)
    Station<Form> desk;

    Tally served;
    Tally age;

    @OnArrival("desk")
    void count(Sim sim) {
      served.add(sim.inService(desk).size());
    }

    @OnArrival("desk")
    void list(Sim sim) {
      for (Form form : sim.waiting(desk)) {
        age.add(form.now() - form.createdAt());
      }
    }
  }

  /** The weights of 0 to 3 forms are 1, 1, 1/2 and 1/4. */
  @Test
  void aHandlerMayLookThroughTheLine() {
    Results results = InspectedSimulator.experiment().solve();
    assertThat(results.mean("desk.loss")).isWithin(1e-12).of(1.0 / 11);
    assertThat(results.mean("age")).isNaN();
  }
}
