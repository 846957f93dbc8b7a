package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.Checks.agrees;
import static dev.sojourn.tests.stations.Checks.study;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingleStationTheoryTest {
  @Model(until = 20_000, warmup = 200)
  static class Plain {
    @Source(dist = "exp", rate = 0.6, to = "desk")
    static class Call extends Entity {}

    @Service(dist = "exp", mean = 1)
    Station<Call> desk;
  }

  @Model(until = 20_000, warmup = 200)
  static class General {
    @Source(dist = "exp", rate = 0.6, to = "desk")
    static class Call extends Entity {}

    @Queue(discipline = Discipline.FIFO)
    @Service(dist = "exp", mean = 1)
    Station<Call> desk;
  }

  private static double erlangB(int servers, double load) {
    double loss = 1;
    for (int n = 1; n <= servers; n++) {
      loss = load * loss / (n + load * loss);
    }
    return loss;
  }

  @ParameterizedTest
  @ValueSource(strings = {"EVENT", "STEP"})
  void bothKindsOfStationGiveTheSameResults(String mode) {
    String[] settings = {"desk.servers=3", "desk.capacity=7", "Call.rate=2.8"};
    Results[] runs = new Results[2];
    for (int i = 0; i < 2; i++) {
      Experiment model = i == 0 ? PlainSimulator.experiment() : GeneralSimulator.experiment();
      runs[i] = Checks.with(model, settings).mode(Mode.valueOf(mode)).step(0.25).until(900).run();
    }
    assertThat(runs[1].point().events()).isEqualTo(runs[0].point().events());
    runs[0]
        .point()
        .metrics()
        .forEach((name, plain) -> assertThat(runs[1].mean(name)).isWithin(1e-9).of(plain.mean()));
  }

  @Test
  void erlangLossIgnoresTheShapeOfTheLaw() {
    Results results =
        study(
            PlainSimulator.experiment(),
            "Call.rate=2",
            "desk.servers=3",
            "desk.capacity=3",
            "desk.dist=lognormal(mean=1, sd=2)");
    agrees(results, "desk.loss", erlangB(3, 2));
  }

  @Test
  void erlangDelay() {
    double b = erlangB(3, 2);
    double delayed = b / (1 - 2.0 / 3 * (1 - b));
    agrees(
        study(PlainSimulator.experiment(), "Call.rate=2", "desk.servers=3"),
        "desk.wait",
        delayed / (3 - 2));
  }

  @Test
  void erlangAbandonment() {
    double total = 0;
    double waiting = 0;
    double weight = 1;
    for (int n = 0; n < 200; n++) {
      total += weight;
      waiting += weight * Math.max(0, n - 2);
      weight *= 2.5 / (Math.min(n + 1, 2) + 0.5 * Math.max(0, n - 1));
    }
    Results results =
        study(
            GeneralSimulator.experiment().until(5_200),
            "Call.rate=2.5",
            "desk.servers=2",
            "desk.patience=exp(rate=0.5)");
    agrees(results, "desk.waiting", waiting / total);
    agrees(results, "desk.reneges", 5_000 * 0.5 * waiting / total);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIFO", "LIFO", "RANDOM"})
  void pollaczekKhinchineHoldsInAnyBlindOrder(String order) {
    Results results =
        study(
            GeneralSimulator.experiment(),
            "desk.discipline=" + order,
            "desk.dist=uniform(min=0, max=2)");
    agrees(results, "desk.wait", 0.6 * (4.0 / 3) / (2 * 0.4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"const(value=1)", "lognormal(mean=1, sd=1.5)"})
  void processorSharingIgnoresTheShapeOfTheLaw(String law) {
    agrees(
        study(GeneralSimulator.experiment(), "desk.discipline=PS", "desk.dist=" + law),
        "desk.sojourn",
        1 / 0.4);
  }

  /** Phipps's wait under SJF, and Schrage and Miller's sojourn under SRPT, for work in (0, 2). */
  @Test
  void shortestJobsFirst() {
    double sjf = 0;
    double srpt = 0;
    double residence = 0;
    for (double x = 0.0005; x < 2; x += 0.001) {
      double idle = 1 - 0.6 * x * x / 4;
      residence += 0.001 / idle;
      sjf += 0.0005 * 0.4 / (idle * idle);
      srpt += 0.0005 * (residence + 0.3 * (x * x * x / 6 + x * x * (1 - x / 2)) / (idle * idle));
    }
    String law = "desk.dist=uniform(min=0, max=2)";
    agrees(study(GeneralSimulator.experiment(), "desk.discipline=SJF", law), "desk.wait", sjf);
    agrees(study(GeneralSimulator.experiment(), "desk.discipline=SRPT", law), "desk.sojourn", srpt);
  }

  /** White and Christie: the same as the lower of two preemptive classes. */
  @Test
  void breakdownsAtAnyTime() {
    Results results =
        study(
            GeneralSimulator.experiment(),
            "Call.rate=0.4",
            "desk.uptime=exp(mean=8)",
            "desk.downtime=exp(mean=2)");
    double up = 0.8;
    agrees(results, "desk.sojourn", (1 + up * 0.2 * 2) / (up - 0.4));
  }

  @Model(until = 20_000, warmup = 200)
  static class TwoClasses {
    @Source(dist = "exp", rate = 0.3, to = "link")
    static class Voice extends Entity {
      @Override
      public int priority() {
        return 1;
      }
    }

    @Source(dist = "exp", rate = 0.15, to = "link")
    static class Data extends Entity {}

    @Queue(discipline = Discipline.PRIORITY)
    @Service(entity = Voice.class, dist = "const", mean = 1)
    @Service(dist = "exp", mean = 2)
    Station<Entity> link;
  }

  private static final double RESIDUAL = (0.3 * 1 + 0.15 * 8) / 2;

  @Test
  void cobhamsWaits() {
    Results results = study(TwoClassesSimulator.experiment().until(50_000));
    agrees(results, "link.Voice.wait", RESIDUAL / 0.7);
    agrees(results, "link.Data.wait", RESIDUAL / (0.7 * 0.4));
    agrees(results, "link.Voice.utilization", 0.3);
  }

  @Test
  void aPreemptingClassDoesNotSeeTheOther() {
    Results results = study(TwoClassesSimulator.experiment(), "link.discipline=PREEMPTIVE");
    agrees(results, "link.Voice.wait", 0.15 / 0.7);
    agrees(results, "link.Data.sojourn", 2 / 0.7 + RESIDUAL / (0.7 * 0.4));
  }

  @Test
  void sharingSlowsEveryClassAlike() {
    Results results =
        study(TwoClassesSimulator.experiment(), "link.discipline=PS", "link.Voice.mean=0.5");
    agrees(results, "link.Voice.sojourn", 0.5 / 0.55);
    agrees(results, "link.Data.sojourn", 2 / 0.55);
    agrees(results, "link.Voice.utilization", 0.15);
  }
}
