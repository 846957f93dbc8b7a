package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Mser;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Finds a point's warm-up, by MSER-5 on the trajectories of its first few replications, and tells
 * whether runs of that length are long enough to forget their start.
 */
public final class Pilot {
  private static final int WINDOWS = 1000;

  /** Slices of a run that are correlated no more than this are each twice its memory or longer. */
  private static final double FORGETFUL = 0.3;

  private final Trajectories trajectories = new Trajectories();
  private final List<Windows> tracks = new ArrayList<>();
  private final List<String> unsettled = new ArrayList<>();
  private final List<String> slow = new ArrayList<>();
  private final List<String> growing = new ArrayList<>();
  private String deciding = "";
  private int deleted;
  private long events;
  private boolean ended;

  /** One pilot replication. */
  public record Run(Scenario scenario, long index, Measures measures) implements Task {
    @Override
    public Serializable run(Monitor monitor) {
      Replication replication = scenario.build(index, 0, false);
      MeterReader reader = new MeterReader(replication, measures.plain(), true);
      return scenario.run(
          replication,
          false,
          run -> {
            run.onPulse(() -> monitor.pulse(run.kernel().now() / scenario.until()));
            Track track =
                Track.even(
                    run,
                    reader,
                    reader.open().watched(measures.targets()),
                    scenario.until(),
                    WINDOWS);
            track.advance(scenario.until());
            return new Seen(track.windows(), run.kernel().events(), run.isOver());
          });
    }
  }

  private record Seen(Windows track, long events, boolean ended) implements Serializable {}

  /** Takes the value of a {@link Run}. */
  public void add(Serializable value) {
    Seen seen = (Seen) value;
    trajectories.add(seen.track);
    tracks.add(seen.track);
    events = Math.max(events, seen.events);
    ended |= seen.ended;
  }

  /** The warm-up: the longest that any metric needs, and at least a share of the run. */
  public double decide(double leastShare) {
    for (Map.Entry<String, Ratio[]> metric : trajectories.windows().entrySet()) {
      Mser.Cut cut = Mser.of(metric.getValue());
      if (deciding.isEmpty() || cut.windows() > deleted) {
        deciding = metric.getKey();
        deleted = cut.windows();
      }
      Slices slices = slices(metric.getKey());
      double correlation = slices.correlation();
      // Among many metrics, the rule ends at its bound by chance.
      if (!cut.settled() && correlation > FORGETFUL) {
        unsettled.add(metric.getKey());
      }
      if (correlation > FORGETFUL) {
        (slices.runsAway() ? growing : slow).add(metric.getKey());
      }
    }
    deleted =
        trajectories.windows().isEmpty() ? 0 : Math.max(deleted, (int) (leastShare * WINDOWS));
    return trajectories.start(deleted);
  }

  private Slices slices(String metric) {
    Slices slices = new Slices();
    for (Windows track : tracks) {
      Pairs run = track.sums().get(metric);
      if (run != null) {
        slices.add(run.part(Math.min(WINDOWS / 25, run.size()), run.size()));
      }
    }
    return slices;
  }

  /** A target as a share of the mean that the pilots found; 1 if they cannot tell. */
  public double share(Target target) {
    if (target.relative()) {
      return target.error();
    }
    double share = 1;
    for (Map.Entry<String, Ratio[]> metric : trajectories.windows().entrySet()) {
      double mean = Math.abs(Mser.pooled(metric.getValue(), deleted, WINDOWS).value());
      if (mean > 0 && !target.sources(List.of(metric.getKey())).isEmpty()) {
        share = Math.min(share, target.error() / mean);
      }
    }
    return share;
  }

  /** Whether a run stopped, or ran out of things to do, before its horizon. */
  public boolean ended() {
    return ended;
  }

  /** The most events that a run fired. */
  public long events() {
    return events;
  }

  /** The metrics that need longer runs to forget their start. */
  public List<String> slow() {
    return slow;
  }

  /** The metrics that grow in step with time. */
  public List<String> growing() {
    return growing;
  }

  /** Adds the evidence to a result. Its curves replace any that the later runs gave. */
  public void fill(PointResult result, Measures measures, Student student) {
    Curves curves = result.curves;
    if (measures.curves()) {
      curves.trajectories.clear();
      curves.deletion.clear();
      trajectories.draw(result, student);
    }
    Ratio[] means = trajectories.windows().get(deciding);
    if (means != null) {
      curves.deciding = deciding;
      curves.deletion.put(deciding, trajectories.deletion(means));
    }
  }

  public void warn(List<String> warnings) {
    if (!unsettled.isEmpty()) {
      warnings.add(
          "the automatic warm-up found no steady state for "
              + Words.list(unsettled)
              + " in the first half of the run; raise --until, or check that the model is stable");
    }
  }
}
