package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Mser;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds a point's warm-up, by MSER-5 on the trajectories of its first few replications. */
public final class Pilot {
  private static final int WINDOWS = 1000;

  private final Trajectories trajectories = new Trajectories();
  private final List<String> unsettled = new ArrayList<>();
  private String deciding = "";
  private int deleted;

  /** One pilot replication. */
  public record Run(Scenario scenario, long index, Measures measures) implements Task {
    @Override
    public Serializable run(Monitor monitor) {
      Replication replication = scenario.build(index, 0, false);
      Probe probe = new Probe(replication, measures.plain());
      return scenario.run(
          replication,
          false,
          run -> {
            run.onPulse(() -> monitor.pulse(run.kernel().now() / scenario.until()));
            Track track =
                Track.even(probe.open(true), measures.targets(), scenario.until(), WINDOWS);
            track.advance(run, probe, scenario.until());
            return track;
          });
    }
  }

  public void add(Track track) {
    trajectories.add(track);
  }

  /** The warm-up: the longest that any metric needs. */
  public double decide() {
    for (Map.Entry<String, Ratio[]> metric : trajectories.windows().entrySet()) {
      Mser.Cut cut = Mser.of(metric.getValue());
      if (deciding.isEmpty() || cut.windows() > deleted) {
        deciding = metric.getKey();
        deleted = cut.windows();
      }
      if (!cut.settled()) {
        unsettled.add(metric.getKey());
      }
    }
    return trajectories.start(deleted);
  }

  /** Adds the evidence to a result. Its curves replace any that the later runs gave. */
  public void fill(PointResult result, Measures measures, Student student) {
    Curves curves = result.curves;
    if (measures.curves()) {
      curves.trajectories.clear();
      curves.deletion.clear();
      trajectories.draw(curves, student);
    }
    Ratio[] means = trajectories.windows().get(deciding);
    if (means != null) {
      curves.deciding = deciding;
      curves.deletion.put(deciding, trajectories.deletion(means));
    }
    if (!unsettled.isEmpty()) {
      result.warnings.add(
          "the automatic warm-up found no steady state for "
              + Words.list(unsettled)
              + " in the first half of the run; raise --until, or check that the model is stable");
    }
  }
}
