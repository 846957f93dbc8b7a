package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.tests.stations.DisciplineTest.desk;

import dev.sojourn.*;
import dev.sojourn.tests.stations.RandomJobs.Event;
import dev.sojourn.tests.stations.RandomJobs.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeastAttainedServiceTest {
  private static final String LAS = "desk.discipline=LAS";

  @Model(until = 10_000, warmup = 200)
  static class FixedWork {
    @Source(dist = "exp", rate = 0.5, to = "desk")
    static class Job extends Entity {}

    @Queue(discipline = Discipline.LAS)
    @Service(dist = "const", mean = 1)
    Station<Job> desk;
  }

  @Test
  void aNewcomerIsServedAloneUntilItCatchesUp() {
    Scripted.Run run = desk("a 0 4, b 1 2", LAS);
    assertThat(run.log()).isEqualTo("b@4, a@6");
    assertThat(run.mean("desk.wait")).isEqualTo(0);
    assertThat(run.mean("desk.waiting")).isWithin(1e-12).of(1.0 / 6);
  }

  @Test
  void spareServersGoToThoseWhoHaveHadMore() {
    // From 2 to 5, c has a server and a and b share the other.
    assertThat(desk("a 0 9, b 0 4, c 2 3", LAS, "desk.servers=2").log())
        .isEqualTo("c@5, b@5.5, a@10.5");
  }

  @Test
  void equalJobsTakeAsLongAsTheoryHasIt() {
    // Schrage's formula for M/D/1: (1 - load / 2) / (1 - load)^2.
    Checks.agrees(Checks.study(FixedWorkSimulator.experiment()), "desk.sojourn", 3);
  }

  @Test
  void agreesWithALoopThatUpdatesEveryJob() {
    for (int seed = 0; seed < 60; seed++) {
      RandomJobs load = new RandomJobs(seed);
      int servers = 1 + seed / 2 % 3;
      Outcome outcome = load.run(AtStationSimulator.experiment(), LAS, "desk.servers=" + servers);
      double[] ends = ends(load, servers);
      List<Event> left = outcome.events().stream().filter(e -> e.what().equals("leaves")).toList();
      assertThat(left).hasSize(RandomJobs.JOBS);
      double oddWork = 0;
      for (Event event : left) {
        assertWithMessage("seed " + seed).that(event.time()).isWithin(1e-6).of(ends[event.job()]);
        oddWork += event.job() % 2 * load.works[event.job()];
      }
      assertThat(outcome.metrics().get("desk.Odd.utilization"))
          .isWithin(1)
          .of(oddWork / 400 / servers * 0x1p20);
    }
  }

  /** Hands out the servers from the least served up, until the next arrival, end or meeting. */
  private static double[] ends(RandomJobs load, int servers) {
    double[] had = new double[RandomJobs.JOBS];
    double[] rate = new double[RandomJobs.JOBS];
    double[] ends = new double[RandomJobs.JOBS];
    List<Integer> present = new ArrayList<>();
    double now = 0;
    double arrival = load.gaps[0];
    for (int next = 0; next < RandomJobs.JOBS || !present.isEmpty(); ) {
      present.sort(Comparator.comparingDouble(job -> had[job]));
      double step = arrival - now;
      double spare = servers;
      for (int from = 0, to = 0; from < present.size(); from = to) {
        int first = present.get(from);
        while (to < present.size() && had[present.get(to)] < had[first] + 1e-9) {
          to++;
        }
        for (int job : present.subList(from, to)) {
          rate[job] = Math.min(1, spare / (to - from));
          step = rate[job] > 0 ? Math.min(step, (load.works[job] - had[job]) / rate[job]) : step;
        }
        spare = Math.max(0, spare - (to - from));
        int before = present.get(Math.max(0, from - 1));
        if (rate[before] > rate[first]) {
          step = Math.min(step, (had[first] - had[before]) / (rate[before] - rate[first]));
        }
      }
      now += step;
      for (int job : present) {
        had[job] += rate[job] * step;
        ends[job] = now;
      }
      present.removeIf(job -> had[job] > load.works[job] - 1e-9);
      if (now > arrival - 1e-12) {
        present.add(next++);
        arrival = next < RandomJobs.JOBS ? arrival + load.gaps[next] : Double.POSITIVE_INFINITY;
      }
    }
    return ends;
  }
}
