package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.Estimate;
import dev.sojourn.Method;
import dev.sojourn.internal.experiment.measure.Drift;
import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.Sections;
import dev.sojourn.internal.experiment.measure.ServiceLevels;
import dev.sojourn.internal.experiment.measure.Slices;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import dev.sojourn.internal.experiment.measure.Tails;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the slots and cycles of a long run into estimates, by one of the methods. */
final class Analysis {
  /** How far two estimates of one standard error may differ by chance. */
  private static final double DISAGREEMENT = 2.5;

  private static final double USUAL_TARGET = 0.01;
  private static final int STEPS = 32;

  /** The most correlation among 160 batches at which intervals still hold. */
  private static final double CORRELATED = 0.3;

  /** A precision asks for less, so that the run that meets it draws no warning. */
  private static final double FORGETFUL = 0.2;

  /** A queue's size that is known worse than this rests on a few long excursions. */
  private static final double ROUGH = 0.25;

  private final LongRun task;
  private final Layout layout;
  private final Slots slots;
  private final @Nullable Cycles cycles;
  private final Student student;
  private final double length;
  private final int dead;
  private final List<String> correlated = new ArrayList<>();
  private final List<String> disputed = new ArrayList<>();
  private final List<String> rough = new ArrayList<>();

  Analysis(LongRun task, Layout layout, Slots slots, @Nullable Cycles cycles, double length) {
    this.task = task;
    this.layout = layout;
    this.slots = slots;
    this.cycles = cycles;
    this.length = length;
    student = new Student(task.confidence());
    dead = (int) Math.min(Slots.MOST, Math.ceil(task.deadTime() / slots.width() - 1e-9));
  }

  void fill(PointResult result, Sections sections) {
    Drift drift = new Drift(layout, (double) result.events, length);
    Map<String, Ratio> means = means();
    Tails tails = tails(means);
    // Chance alone gives a correlation of 0.08, and the greatest of many metrics several times
    // that.
    double chance = 0.08 * Math.max(0, Math.sqrt(2 * StrictMath.log(layout.names().size())) - 2.5);
    SmallCounts smallCounts = new SmallCounts(student.confidence());
    for (int i = 0; i < layout.names().size(); i++) {
      String name = layout.names().get(i);
      Kind kind = layout.kinds().get(i);
      double trials = slots.total(2 * i + 1);
      Estimate estimate;
      if (kind == Kind.FINAL) {
        estimate = new Estimate(trials > 0 ? slots.total(2 * i) : Double.NaN, Double.NaN, 1);
      } else {
        Pairs pairs = slots.pairs(i);

        estimate =
            cycles == null
                ? batched(name, kind, pairs, tails)
                : cycled(name, kind, pairs, cycles.ratio(i), tails);
        if (kind == Kind.COUNT) {
          estimate =
              new Estimate(
                  slots.total(2 * i), estimate.halfWidth(), estimate.n(), estimate.details());
        } else if (pairs.size() >= 2 * Batching.FEWEST) {
          drift.check(name, kind, pairs.batches(2 * Batching.FEWEST, 0).halves());
          if (Batching.memory(pairs) > CORRELATED + chance) {
            correlated.add(name);
          }
        }
      }
      if (task.method() != Method.LEGALL
          && name.endsWith(".size")
          && estimate.relativeError() > ROUGH
          && !estimate.details().containsKey(Tails.STABLE_INDEX)) {
        rough.add(name);
      }
      estimate = smallCounts.check(layout, name, kind, estimate, kind == Kind.COUNT ? 1 : trials);
      if (!layout.hidden().contains(name)) {
        result.metrics.put(name, estimate);
      }
      sections.fill(result, name, layout, task.measures(), student, tails);
    }
    Layout.gatherKeys(result);
    ServiceLevels.warn(result, means);
    drift.warn(result.warnings);
    tails.warn(result.warnings);
    smallCounts.warn(result.warnings);
    warn(result.warnings);
    if (task.measures().curves()) {
      for (int at : layout.telling(task.measures().targets())) {
        result.curves.running.put(layout.names().get(at), running(slots.pairs(at)));
      }
    }
  }

  /**
   * Whether a target's interval cannot be trusted yet, however narrow: a run that has met no long
   * excursion is both low and sure of itself. One that grows without bound never could be.
   */
  boolean isTooShort() {
    for (Target target : task.measures().targets()) {
      for (String name : target.sources(layout.names())) {
        Pairs pairs = slots.pairs(layout.names().indexOf(name));
        if (Batching.memory(pairs) > FORGETFUL && !Slices.runsAway(pairs)) {
          return true;
        }
      }
    }
    return false;
  }

  private Map<String, Ratio> means() {
    Map<String, Ratio> means = new HashMap<>();
    for (int i = 0; i < layout.names().size(); i++) {
      Ratio whole = new Ratio();
      whole.add(slots.total(2 * i), slots.total(2 * i + 1));
      means.put(layout.names().get(i), whole);
    }
    return means;
  }

  private Tails tails(Map<String, Ratio> means) {
    Tails tails = new Tails(layout, true, means, student);
    int[] watched = layout.watched(task.measures().targets());
    for (int at : watched) {
      tails.inspect(
          layout.names().get(at), layout.kinds().get(at), List.of(slots.pairs(at)), watched.length);
    }
    return tails;
  }

  /** A count is a rate until it is scaled to the whole run. */
  private double scale(Kind kind) {
    return kind == Kind.COUNT ? length : 1;
  }

  private static Estimate scaled(Estimate estimate, double by) {
    return new Estimate(estimate.mean() * by, estimate.halfWidth() * by, estimate.n());
  }

  private Estimate cycled(String name, Kind kind, Pairs pairs, Ratio ratio, Tails tails) {
    double scale = scale(kind);
    if (pairs.spectralError()
        > DISAGREEMENT * ratio.standardError() + 1e-9 * Math.abs(ratio.value())) {
      disputed.add(name);
    }
    return tails.check(
        name,
        scaled(ratio.skewed(student, 0, Layout.isAverage(kind)), scale),
        ratio.standardError() * scale);
  }

  private Estimate batched(String name, Kind kind, Pairs pairs, Tails tails) {
    double scale = scale(kind);
    Batching batching = Batching.of(pairs, dead);
    Ratio ratio = batching.batches().ratio();
    double mean = ratio.value() * scale;
    double error = ratio.standardError() * scale;
    int count = batching.batches().size();
    double batchLength = length / count - dead * slots.width();
    if (task.method() == Method.BATCH) {
      Estimate estimate =
          scaled(
              ratio.skewed(student, batching.batches().correlation(), Layout.isAverage(kind)),
              scale);
      return tails.check(name, estimate.with("batchLength", batchLength), error);
    }
    double root = Math.sqrt(1 - student.confidence());
    double a = error * Math.sqrt(batchLength * count);
    double spectral = pairs.spectralError() * scale * Math.sqrt(length);
    if (spectral > DISAGREEMENT * a + 1e-9 * Math.abs(mean) * Math.sqrt(length)) {
      disputed.add(name);
    }
    double goal = target(name).halfWidth(mean);
    return tails
        .check(name, new Estimate(mean, error / root, ratio.n()), error)
        .with("batchLength", batchLength)
        .with("A", a)
        .with("spectralA", spectral)
        .with("runLength", Math.pow(a / (root * goal), 2));
  }

  private Target target(String name) {
    for (Target target : task.measures().targets()) {
      if (Names.matches(target.metric(), name)) {
        return target;
      }
    }
    return new Target(name, USUAL_TARGET, true);
  }

  private List<Curves.Step> running(Pairs pairs) {
    List<Curves.Step> steps = new ArrayList<>();
    for (int step = 1; step <= STEPS; step++) {
      int count = pairs.size() * step / STEPS;
      if (count >= Batching.FEWEST) {
        Ratio ratio = Batching.of(pairs.part(0, count), 0).batches().ratio();
        steps.add(new Curves.Step(slots.end(count), ratio.skewed(student)));
      }
    }
    return List.copyOf(steps);
  }

  private void warn(List<String> warnings) {
    if (!correlated.isEmpty()) {
      warnings.add(
          "the batches of "
              + Words.list(correlated)
              + " are correlated, so the run is too short for its intervals to hold; raise --until, or use --precision");
    }
    if (correlated.isEmpty() && !rough.isEmpty()) {
      warnings.add(
          "the run is too short to know "
              + Words.list(rough)
              + " within 25%, and so short a run gives intervals that miss more often than they should; raise --until");
    }
    if (cycles != null) {
      cycles.warn(warnings);
    } else if (slots.size() < Batching.FEWEST * (dead + 1)) {
      warnings.add(
          "the run ended too soon to be cut into batches; lower --until to about its length, or lower --dead-time");
    }
    if (!disputed.isEmpty()) {
      warnings.add(
          cycles == null
              ? "the spectrum gives a far larger A than the blocks do for "
                  + Words.list(disputed)
                  + ", so the blocks are too short; raise --until"
              : "the cycles of "
                  + Words.list(disputed)
                  + " are correlated, so the model does not start afresh where they begin; name the right states in @Model(regeneration = ...), or use --method batch");
    }
  }
}
