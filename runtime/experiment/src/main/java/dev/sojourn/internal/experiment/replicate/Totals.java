package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.measure.Drift;
import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.Rarity;
import dev.sojourn.internal.experiment.measure.Sections;
import dev.sojourn.internal.experiment.measure.Trajectories;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Difference;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The fold of a point's samples, in memory that does not grow with their number. */
final class Totals {
  private static final int SECTIONS = 32;

  private final Measures measures;
  private final Student student;
  private final Map<String, Metric> metrics = new LinkedHashMap<>();
  private final List<Metric> inOrder = new ArrayList<>();
  private final Sections sections = new Sections();
  private final Trajectories trajectories = new Trajectories();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final int runsInSample;
  private final double until;
  private List<String> order = List.of();
  private long samples;
  private long events;
  private long nextStep = 1;

  /** One metric, with the layout that it first came in: a model may size its arrays by chance. */
  private record Metric(
      Kind kind, Layout layout, Ratio ratio, Difference halves, List<Curves.Step> running) {}

  Totals(Measures measures, Student student, int runsInSample, double until) {
    this.until = until;
    this.measures = measures;
    this.student = student;
    this.runsInSample = runsInSample;
  }

  long samples() {
    return samples;
  }

  void add(Sample sample) {
    Layout layout = sample.layout();
    if (!layout.names().equals(order)) {
      arrange(layout);
    }
    double[] sums = sample.sums();
    double[] half = sample.firstHalf();
    for (int i = 0; i < inOrder.size(); i++) {
      Metric metric = inOrder.get(i);
      double x = sums[2 * i];
      double y = sums[2 * i + 1];
      metric.ratio.add(x, y);
      if (half.length > 0 && metric.kind != Kind.COUNT && metric.kind != Kind.FINAL) {
        metric.halves.add(x - half[2 * i], y - half[2 * i + 1], half[2 * i], half[2 * i + 1]);
      }
    }
    sections.add((int) (samples % SECTIONS), sample.sketches());
    trajectories.add(sample.track());
    events += sample.events();
    for (String warning : sample.warnings()) {
      // A warning may hold a time, and so differ in every replication.
      if (warnings.size() < Findings.MOST_SHOWN) {
        warnings.add(warning);
      }
    }
    if (++samples == nextStep && measures.curves()) {
      nextStep += 1 + nextStep / 16;
      for (int at : layout.converging(measures.targets())) {
        inOrder.get(at).running.add(step(inOrder.get(at)));
      }
    }
  }

  private void arrange(Layout layout) {
    order = layout.names();
    inOrder.clear();
    for (int i = 0; i < order.size(); i++) {
      metrics.putIfAbsent(
          order.get(i),
          new Metric(
              layout.kinds().get(i), layout, new Ratio(), new Difference(), new ArrayList<>()));
      inOrder.add(Objects.requireNonNull(metrics.get(order.get(i))));
    }
  }

  private Curves.Step step(Metric metric) {
    return new Curves.Step((double) (samples * runsInSample), metric.ratio.estimate(student));
  }

  PointResult result() {
    PointResult result = new PointResult();
    result.events = events;
    result.replications = samples * runsInSample;
    result.warnings.addAll(warnings);
    Drift drift = new Drift((double) events / result.replications, until);
    Rarity rarity = new Rarity(student.confidence());
    for (Map.Entry<String, Metric> entry : metrics.entrySet()) {
      String name = entry.getKey();
      Metric metric = entry.getValue();
      Estimate estimate = metric.ratio.estimate(student);
      result.metrics.put(
          name, rarity.check(metric.layout, name, metric.kind, estimate, metric.ratio.weight()));
      sections.fill(result, name, metric.layout, measures, student);
      drift.check(name, metric.kind, metric.halves);
      if (!metric.running.isEmpty()) {
        Set<Curves.Step> steps = new LinkedHashSet<>(metric.running);
        steps.add(step(metric));
        result.curves.running.put(name, List.copyOf(steps));
      }
    }
    trajectories.fill(result, measures, student);
    drift.warn(result.warnings);
    rarity.warn(result.warnings);
    return result;
  }
}
