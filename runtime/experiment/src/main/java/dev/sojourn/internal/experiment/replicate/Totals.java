package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.measure.Drift;
import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.Sections;
import dev.sojourn.internal.experiment.measure.ServiceLevels;
import dev.sojourn.internal.experiment.measure.Slices;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import dev.sojourn.internal.experiment.measure.Survivors;
import dev.sojourn.internal.experiment.measure.Tails;
import dev.sojourn.internal.experiment.measure.Trajectories;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.rare.Repeat;
import dev.sojourn.internal.experiment.rare.Repeats;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Difference;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fold of a point's samples, in memory that does not grow with their number. */
final class Totals {
  static final int SECTIONS = 32;

  /** A run with fewer events is no attempt at a steady state. */
  private static final int FEWEST_EVENTS = 200;

  private final Measures measures;
  private final Student student;
  private final Map<String, Metric> metrics = new LinkedHashMap<>();
  private final List<Metric> inOrder = new ArrayList<>();
  private final Sections sections = new Sections(false);
  private final Map<String, Slices> slices = new LinkedHashMap<>();
  private final Map<String, List<String>> statistics = new LinkedHashMap<>();
  private final Trajectories trajectories = new Trajectories();
  private final Survivors survivors = new Survivors();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final int runsInSample;
  private final Scenario scenario;
  private final double warmup;
  private @Nullable Repeats repeats;
  private boolean ended;
  private Layout first = Layout.NONE;
  private Layout latest = Layout.NONE;
  private long samples;
  private long events;
  private long nextStep = 1;

  /** One metric, with the layout that it first came in: a model may size its arrays by chance. */
  private record Metric(
      Kind kind, Layout layout, Ratio ratio, Difference halves, List<Curves.Step> running) {}

  Totals(Measures measures, Student student, int runsInSample, Scenario scenario, double warmup) {
    this.scenario = scenario;
    this.warmup = warmup;
    this.measures = measures;
    this.student = student;
    this.runsInSample = runsInSample;
  }

  long samples() {
    return samples;
  }

  void add(Sample sample) {
    Layout layout = sample.layout();
    if (!layout.names().equals(latest.names())) {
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
    for (Map.Entry<String, Pairs> run : sample.slices().entrySet()) {
      Slices known = slices.get(run.getKey());
      if (known == null) {
        known = new Slices();
        slices.put(run.getKey(), known);
      }
      known.add(run.getValue());
    }
    Repeat repeat = sample.repeat();
    if (repeat != null) {
      repeats = repeats == null ? new Repeats(repeat) : repeats;
      repeats.add(repeat);
    }
    ended |= sample.ended();
    trajectories.add(sample.windows());
    survivors.addAll(sample.survivors());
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
    latest = layout;
    statistics.putAll(layout.statistics());
    first = samples == 0 ? layout : first;
    List<String> order = layout.names();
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
    return new Curves.Step((double) (samples * runsInSample), metric.ratio.skewed(student));
  }

  PointResult result() {
    PointResult result = new PointResult();
    result.events = events;
    result.replications = samples * runsInSample;
    result.warnings.addAll(warnings);
    boolean steady = !ended && !scenario.isTerminating() && scenario.until() < Clock.NEVER;
    Drift drift = new Drift(latest, (double) events / result.replications, scenario.until());
    SmallCounts smallCounts = new SmallCounts(student.confidence());
    Map<String, Ratio> means = new HashMap<>();
    for (Map.Entry<String, Metric> metric : metrics.entrySet()) {
      Ratio ratio = metric.getValue().ratio;
      // What a run never made, it counted 0 times.
      while (metric.getValue().kind == Kind.COUNT && ratio.n() < samples) {
        ratio.add(0, runsInSample);
      }
      means.put(metric.getKey(), ratio);
    }
    Tails tails = tails(steady, means);
    for (Map.Entry<String, Metric> entry : metrics.entrySet()) {
      String name = entry.getKey();
      Metric metric = entry.getValue();
      if (repeats != null && name.equals(repeats.metric())) {
        result.metrics.put(name, repeats.check(metric.ratio.skewed(student), result.warnings));
        result.curves.stages = repeats.stages();
        continue;
      }
      Estimate estimate =
          tails.check(
              name,
              metric.ratio.skewed(student, 0, steady && Layout.isAverage(metric.kind)),
              metric.ratio.standardError());
      estimate =
          smallCounts.check(metric.layout, name, metric.kind, estimate, metric.ratio.weight());
      if (!metric.layout.hidden().contains(name)) {
        result.metrics.put(name, estimate);
      }
      sections.fill(result, name, metric.layout, measures, student, tails);
      if (steady) {
        drift.check(name, metric.kind, metric.halves);
      }
      if (!metric.running.isEmpty()) {
        Set<Curves.Step> steps = new LinkedHashSet<>(metric.running);
        steps.add(step(metric));
        result.curves.running.put(name, List.copyOf(steps));
      }
    }
    Layout.gatherKeys(result);
    trajectories.fill(result, measures, statistics, student);
    ServiceLevels.warn(result, means);
    drift.warn(result.warnings);
    if (steady && !drift.isFound() && events >= FEWEST_EVENTS * result.replications) {
      warnOfStart(result);
    }
    survivors.warn(result.warnings);
    tails.warn(result.warnings);
    smallCounts.warn(result.warnings);
    return result;
  }

  private Tails tails(boolean steady, Map<String, Ratio> means) {
    Tails tails = new Tails(first, steady, means, student);
    for (Map.Entry<String, Slices> metric : slices.entrySet()) {
      if (steady) {
        tails.inspect(
            metric.getKey(), metric(metric.getKey()).kind, metric.getValue().runs(), slices.size());
      }
    }
    return tails;
  }

  private void warnOfStart(PointResult result) {
    Student strict = Student.among(slices.size());
    double warmed = Slices.COUNT * warmup / (scenario.until() - warmup);
    List<String> biased = new ArrayList<>();
    for (Map.Entry<String, Slices> metric : slices.entrySet()) {
      Ratio ratio = metric(metric.getKey()).ratio;
      double error = ratio.standardError();
      if (error > 1e-9 * Math.abs(ratio.value())
          && metric.getValue().remembersStart(error, warmed, latest.scheduled(), strict)) {
        biased.add(metric.getKey());
      }
    }
    if (!biased.isEmpty()) {
      result.warnings.add(Slices.warning(biased));
    }
  }

  private Metric metric(String name) {
    return Objects.requireNonNull(metrics.get(name));
  }
}
