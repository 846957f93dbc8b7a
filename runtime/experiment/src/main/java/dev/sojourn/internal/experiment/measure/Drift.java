package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Difference;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Warns of metrics that differ between the two halves of a run, by much and beyond doubt. */
public final class Drift {
  static final String OR_TERMINATING =
      "; if the run itself is the study, as one day is, write @Model(terminating = true)";

  private static final double NOTABLE = 0.1;

  private static final int FEWEST_EVENTS = 1000;

  private final Student strict;
  private final Set<String> hidden;
  private final boolean scheduled;
  private final List<Change> drifting = new ArrayList<>();

  /** Waits that seem to run away. They speak only where no size is measured that shows it. */
  private final List<Change> hinted = new ArrayList<>();

  private final double eventsInRun;
  private final double length;

  private record Change(String metric, double first, double second) {}

  public Drift(Layout layout, double eventsInRun, double length) {
    hidden = layout.hidden();
    scheduled = layout.scheduled();
    int tested = 0;
    for (Kind kind : layout.kinds()) {
      tested += kind == Kind.COUNT || kind == Kind.FINAL ? 0 : 1;
    }
    strict = Student.among(tested);
    this.length = length;
    this.eventsInRun = eventsInRun;
  }

  /** Looks at the second half less the first. */
  public void check(String metric, Kind kind, Difference halves) {
    double first = halves.base();
    double second = first + halves.value();
    double change = Math.abs(halves.value());
    if (!(change > NOTABLE * Math.max(Math.abs(first), Math.abs(second)))) {
      return;
    }
    double error = halves.standardError();
    boolean isLong = eventsInRun >= FEWEST_EVENTS;
    // A few runs prove little, but a queue that grows from empty is about three times as long.
    double large =
        kind == Kind.TIME_AVERAGE ? 20 : SmallCounts.isDuration(metric) ? length / 50 : Double.NaN;
    boolean runaway = halves.n() < 5 && second > Math.max(large, 2 * first);
    if (scheduled && !(second > Math.max(large, 2 * first))) {
      // The halves hold different parts of the schedule, so only a long queue that grows tells.
      return;
    }
    // A short run with no chance in it is a worked example, not a study of a steady state.
    boolean certain =
        (isLong || error > 1e-9 * change) && change > strict.critical(halves.n()) * error;
    if (certain || (isLong && runaway)) {
      boolean isHint = !certain && kind != Kind.TIME_AVERAGE;
      (isHint ? hinted : drifting).add(new Change(metric, first, second));
    }
  }

  public boolean isFound() {
    return !drifting.isEmpty() || !hinted.isEmpty();
  }

  public void warn(List<String> warnings) {
    if (!isFound()) {
      return;
    }
    // The example is one of the metrics in the results, if any of those shows it.
    List<Change> all = new ArrayList<>(drifting);
    if (drifting.stream().allMatch(change -> hidden.contains(change.metric))) {
      all.addAll(hinted);
    }
    all.sort(Comparator.comparing(change -> hidden.contains(change.metric)));
    Change example = all.get(0);
    List<String> others = all.stream().skip(1).map(Change::metric).toList();
    warnings.add(
        example.metric
            + " is still drifting: "
            + Digits.of(example.first, 3)
            + " in the first half of the run and "
            + Digits.of(example.second, 3)
            + " in the second"
            + (others.isEmpty() ? "" : " (likewise " + Words.list(others) + ")")
            + "; if a steady state is meant, check that the model is stable, then raise --warmup and --until"
            + OR_TERMINATING);
  }
}
