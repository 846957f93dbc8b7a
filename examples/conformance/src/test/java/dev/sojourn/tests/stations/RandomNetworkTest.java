package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Laws that hold in every network, tried on random mixtures of the features. */
class RandomNetworkTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void aNetworkDrainsAndItsBooksBalance(@ForAll Random random) {
    List<String> settings = new ArrayList<>();
    boolean hasCycles = random.nextBoolean();
    settings.add("feedback=" + (hasCycles ? 0.3 : 0));
    settings.add("retries=" + random.nextBoolean());
    settings.add("meddles=" + random.nextBoolean());
    settings.add("aborts=" + random.nextBoolean());
    for (int i = 0; i < Tangle.STATIONS; i++) {
      for (String setting : station(random)) {
        settings.add("node[" + i + "]." + setting);
      }
    }
    Experiment experiment =
        Checks.with(TangleSimulator.experiment(), settings.toArray(String[]::new))
            .seed(random.nextInt(1000))
            .threads(1);
    if (random.nextInt(5) == 0) {
      experiment = experiment.mode(Mode.STEP).step(0.5);
    }
    try {
      check(experiment.run(), settings.toString());
      Statistics.collect("drained");
    } catch (ModelException e) {
      assertWithMessage("%s", settings).that(e).hasMessageThat().contains("deadlock in the cycle");
      assertThat(hasCycles).isTrue();
      Statistics.collect("deadlocked");
    }
    Statistics.coverage(coverage -> coverage.check("drained").percentage(share -> share > 75));
  }

  private static List<String> station(Random random) {
    Discipline discipline = Discipline.values()[random.nextInt(Discipline.values().length)];
    int servers = 1 + random.nextInt(3);
    List<String> settings = new ArrayList<>();
    settings.add("discipline=" + discipline);
    settings.add("quantum=0.5");
    Preemption fate = Preemption.values()[random.nextInt(3)];
    // A crowd that shares the servers and starts afresh after each break would never be done.
    boolean shares = discipline == Discipline.PS || discipline == Discipline.LAS;
    boolean isUnlimited = random.nextInt(4) == 0 && !(shares && fate == Preemption.RESTART);
    settings.add("capacity=" + (isUnlimited ? "unlimited" : servers + 1 + random.nextInt(3)));
    settings.add("whenFull=" + WhenFull.values()[random.nextInt(2)]);
    settings.add("preemption=" + fate);
    settings.add("preemptOnShrink=" + random.nextBoolean());
    settings.add(
        random.nextInt(3) == 0
            ? "shifts=" + servers + " for 30, 0 for 3, 1 for 4"
            : "servers=" + servers);
    if (random.nextInt(3) == 0) {
      settings.add("patience=uniformInt(min=0, max=6)");
    }
    if (random.nextInt(3) == 0) {
      settings.addAll(List.of("uptime=exp(mean=15)", "downtime=uniformInt(min=0, max=3)"));
    }
    if (discipline.compareTo(Discipline.PRIORITY) <= 0 && random.nextBoolean()) {
      settings.addAll(List.of("batch=2", "timeout=" + random.nextInt(4)));
    }
    return settings;
  }

  private static void check(Results results, String network) {
    double kept = 0;
    double area = 0;
    for (int i = 0; i < Tangle.STATIONS; i++) {
      String at = "node[" + i + "].";
      kept += results.mean(at + "arrivals") - results.mean(at + "departures");
      kept -= results.mean(at + "drops") + results.mean(at + "reneges");
      area += results.mean(at + "size") * results.mean("duration");
      assertWithMessage(network)
          .that(results.mean(at + "utilization"))
          .isIn(Range.closed(0.0, 1 + 1e-12));
      for (String metric :
          List.of("arrivals", "drops", "reneges", "size", "waiting", "utilization")) {
        double classes =
            results.mean(at + "Urgent." + metric) + results.mean(at + "Routine." + metric);
        assertWithMessage("%s%s in %s", at, metric, network)
            .that(classes)
            .isWithin(1e-9)
            .of(results.mean(at + metric));
      }
    }
    assertWithMessage("entities in %s", network).that(results.mean("unaccounted")).isEqualTo(0);
    assertWithMessage("visits in %s", network).that(kept).isEqualTo(results.mean("removals"));
    assertWithMessage("Little's law in %s", network)
        .that(area)
        .isWithin(1e-9 * area)
        .of(results.mean("timeSpent"));
  }
}
