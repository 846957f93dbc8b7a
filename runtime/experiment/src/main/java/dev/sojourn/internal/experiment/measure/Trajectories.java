package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Mser;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.experiment.stats.Spread;
import dev.sojourn.internal.experiment.stats.Student;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The mean of each metric in each window of time, over the replications. */
public final class Trajectories {
  private static final int DELETION_STEPS = 100;
  private static final int SECTIONS = 20;

  private final Map<String, Ratio[]> windows = new LinkedHashMap<>();
  private final Set<String> counts = new HashSet<>();
  private final List<Sections> distributions = new ArrayList<>();
  private List<Double> ends = List.of();
  private long samples;
  private int runsInSample = 1;

  public void add(Windows run) {
    ends = run.size() > ends.size() ? run.ends() : ends;
    runsInSample = run.runs();
    counts.addAll(run.counts());
    for (Map.Entry<String, Pairs> metric : run.sums().entrySet()) {
      Ratio[] means = means(metric.getKey());
      Pairs sums = metric.getValue();
      boolean count = counts.contains(metric.getKey());
      for (int w = 0; w < sums.size(); w++) {
        means[w].add(sums.x(w), count ? runsInSample : sums.y(w));
      }
    }
    for (Map.Entry<String, List<Sketch>> metric : run.sketches().entrySet()) {
      for (int w = 0; w < Math.min(run.size(), metric.getValue().size()); w++) {
        distributions(w)
            .add((int) (samples % SECTIONS), Map.of(metric.getKey(), metric.getValue().get(w)));
      }
    }
    samples++;
  }

  /** A metric's means in every window that any run has reached. */
  private Ratio[] means(String metric) {
    Ratio[] means = windows.getOrDefault(metric, new Ratio[0]);
    int had = means.length;
    if (had < ends.size()) {
      means = Arrays.copyOf(means, ends.size());
      for (int w = had; w < means.length; w++) {
        means[w] = new Ratio();
      }
      windows.put(metric, means);
    }
    return means;
  }

  private Sections distributions(int window) {
    while (distributions.size() <= window) {
      distributions.add(new Sections(false));
    }
    return distributions.get(window);
  }

  Map<String, Ratio[]> windows() {
    return windows;
  }

  /** The time at which a window starts. */
  double start(int window) {
    return window == 0 ? 0 : ends.get(window - 1);
  }

  /**
   * Gives a result the transient means, or the curves, that the measures ask for.
   *
   * @param statistics what is asked of each metric besides its mean
   */
  public void fill(
      PointResult result,
      Measures measures,
      Map<String, List<String>> statistics,
      Student student) {
    Set<String> metrics = new LinkedHashSet<>(windows.keySet());
    metrics.addAll(statistics.keySet());
    for (String metric : measures.window() > 0 ? metrics : Set.<String>of()) {
      if (windows.containsKey(metric)) {
        for (Ratio window : counts.contains(metric) ? means(metric) : new Ratio[0]) {
          // A run that has ended counts nothing more.
          while (window.n() < samples) {
            window.add(0, runsInSample);
          }
        }
        result.transients.put(metric, means(means(metric), student));
      }
      for (String statistic : statistics.getOrDefault(metric, List.of())) {
        if (!statistic.equals(Statistics.HISTOGRAM)) {
          fill(result, metric, statistic, student);
        }
      }
    }
    if (measures.curves()) {
      draw(result, student);
    }
  }

  /** A count or a final value has no single observations, and so no statistics in a window. */
  private void fill(PointResult result, String metric, String statistic, Student student) {
    List<Window> list = new ArrayList<>();
    long values = 0;
    for (int w = 0; w < ends.size(); w++) {
      Spread spread = distributions(w).spread(metric, student);
      values += spread.count();
      list.add(new Window(start(w), ends.get(w), Sections.estimate(spread, statistic)));
    }
    if (values > 0) {
      result.transients.put(metric + "." + statistic, List.copyOf(list));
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
      list.add(new Window(start(w), ends.get(w), means[w].skewed(student)));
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
