package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Mser;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mean of each metric in each window of time, over the replications. */
public final class Trajectories {
  private static final int DELETION_STEPS = 100;

  private final Map<String, Ratio[]> windows = new LinkedHashMap<>();
  private double[] ends = new double[0];

  public void add(Track track) {
    for (int i = 0; i < track.names.length; i++) {
      ends = track.ends;
      Ratio[] means = windows.get(track.names[i]);
      if (means == null) {
        means = new Ratio[ends.length];
        Arrays.setAll(means, w -> new Ratio());
        windows.put(track.names[i], means);
      }
      double x = 0;
      double y = 0;
      for (int w = 0; w < track.filled; w++) {
        double[] reading = track.readings[w];
        means[w].add(reading[2 * i] - x, track.counts[i] ? track.runs : reading[2 * i + 1] - y);
        x = reading[2 * i];
        y = reading[2 * i + 1];
      }
    }
  }

  Map<String, Ratio[]> windows() {
    return windows;
  }

  /** The time at which a window starts. */
  double start(int window) {
    return window == 0 ? 0 : ends[window - 1];
  }

  /** Gives a result the transient means, or the curves, that the measures ask for. */
  public void fill(PointResult result, Measures measures, Student student) {
    for (Map.Entry<String, Ratio[]> metric : windows.entrySet()) {
      if (measures.window() > 0) {
        result.transients.put(metric.getKey(), means(metric.getValue(), student));
      }
    }
    if (measures.curves()) {
      draw(result, student);
    }
  }

  void draw(PointResult result, Student student) {
    Curves curves = result.curves;
    for (Map.Entry<String, Ratio[]> metric : windows.entrySet()) {
      if (curves.trajectories.size() < Curves.MOST_METRICS
          && result.metrics.containsKey(metric.getKey())
          && !curves.trajectories.containsKey(metric.getKey())) {
        curves.trajectories.put(metric.getKey(), means(metric.getValue(), student));
        curves.deletion.put(metric.getKey(), deletion(metric.getValue()));
      }
    }
  }

  private List<Window> means(Ratio[] means, Student student) {
    List<Window> list = new ArrayList<>();
    for (int w = 0; w < means.length; w++) {
      list.add(new Window(start(w), ends[w], means[w].skewed(student)));
    }
    return List.copyOf(list);
  }

  List<Curves.Step> deletion(Ratio[] means) {
    List<Curves.Step> curve = new ArrayList<>();
    double whole = Mser.pooled(means, 0, means.length).value();
    int stride = Math.max(1, means.length / 2 / DELETION_STEPS);
    for (int deleted = 0; deleted <= means.length / 2; deleted += stride) {
      Ratio rest = Mser.pooled(means, deleted, means.length);
      double change = rest.value() == whole ? 0 : (rest.value() - whole) / Math.abs(whole);
      curve.add(new Curves.Step(start(deleted), new Estimate(change, Double.NaN, rest.n())));
    }
    return List.copyOf(curve);
  }
}
