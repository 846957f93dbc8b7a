package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Effect;
import dev.sojourn.internal.experiment.measure.Sections;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Difference;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Differences between runs that share their random numbers: comparisons and sensitivities. */
final class Contrasts {
  /** Stands for the point's own run, among the places of its variants. */
  private static final int OWN = -1;

  private final List<Scenario> variants = new ArrayList<>();
  private final List<Contrast> contrasts = new ArrayList<>();
  private final List<String> sensitive;
  private final double until;
  private final Map<String, List<String>> statistics = new LinkedHashMap<>();
  private final Map<Perturbation, HalfStep> halfSteps = new HashMap<>();
  private long samples;

  /** The places of the runs at the ends of half a perturbation. */
  private record HalfStep(int place, int base, StepCheck check) {}

  /** The run at one place less that at another. With no perturbation, it is the comparison. */
  private record Contrast(
      int place,
      int base,
      @Nullable Perturbation perturbation,
      Map<String, Difference> metrics,
      Sections one,
      Sections other) {
    Contrast(int place, int base, @Nullable Perturbation perturbation) {
      this(
          place,
          base,
          perturbation,
          new LinkedHashMap<>(),
          new Sections(false),
          new Sections(false));
    }
  }

  Contrasts(Plan plan, int point, double until) {
    this.until = until;
    sensitive = List.copyOf(plan.sensitive);
    if (plan.compare && point != plan.base) {
      contrasts.add(new Contrast(OWN, add(plan.scenario(plan.base)), null));
    }
    for (Perturbation perturbation :
        sensitive.isEmpty() ? List.<Perturbation>of() : Perturbation.all(plan, point)) {
      int to = place(plan, point, perturbation, perturbation.to());
      int from = place(plan, point, perturbation, perturbation.from());
      contrasts.add(new Contrast(to, from, perturbation));
      // The step of a whole number is a change that can be made, and stands for no derivative.
      if (!perturbation.whole()) {
        Perturbation half = perturbation.halved();
        halfSteps.put(
            perturbation,
            new HalfStep(
                place(plan, point, half, half.to()),
                place(plan, point, half, half.from()),
                new StepCheck(perturbation)));
      }
    }
  }

  private int place(Plan plan, int point, Perturbation perturbation, double value) {
    return value == perturbation.own()
        ? OWN
        : add(plan.scenario(point, Map.of(perturbation.parameter(), Words.number(value))));
  }

  private int add(Scenario variant) {
    variants.add(variant.lasting(until));
    return variants.size() - 1;
  }

  List<Scenario> variants() {
    return variants;
  }

  void add(Sample sample) {
    int section = (int) (samples++ % Totals.SECTIONS);
    if (!contrasts.isEmpty()) {
      statistics.putAll(sample.layout().statistics());
    }
    for (Contrast contrast : contrasts) {
      Sample one = at(sample, contrast.place);
      Sample base = at(sample, contrast.base);
      HalfStep half = halfSteps.get(contrast.perturbation);
      if (half != null) {
        for (String metric : sloped(sample)) {
          half.check.add(metric, one, base, at(sample, half.place), at(sample, half.base));
        }
      }
      contrast.one.add(section, one.sketches());
      contrast.other.add(section, base.sketches());
      List<String> names = one.layout().names();
      List<String> baseNames = base.layout().names();
      boolean alike = names.equals(baseNames);
      for (int i = 0; i < names.size(); i++) {
        int j = alike ? i : baseNames.indexOf(names.get(i));
        if (j >= 0
            && !sample.layout().hidden().contains(names.get(i))
            && (contrast.perturbation == null || Names.matchesAny(sensitive, names.get(i)))) {
          contrast
              .metrics
              .computeIfAbsent(names.get(i), name -> new Difference())
              .add(
                  one.sums()[2 * i],
                  one.sums()[2 * i + 1],
                  base.sums()[2 * j],
                  base.sums()[2 * j + 1]);
        }
      }
    }
  }

  private static Sample at(Sample sample, int place) {
    return place == OWN ? sample : sample.variants().get(place);
  }

  /** The metrics and statistics whose slopes are asked for. */
  private List<String> sloped(Sample sample) {
    List<String> names = new ArrayList<>(sample.layout().names());
    sample
        .layout()
        .statistics()
        .forEach((metric, asked) -> asked.forEach(each -> names.add(metric + "." + each)));
    names.removeIf(name -> !Names.matchesAny(sensitive, name));
    return names;
  }

  void fill(PointResult result, Student student) {
    for (Contrast contrast : contrasts) {
      Perturbation perturbation = contrast.perturbation;
      for (Map.Entry<String, Estimate> metric : changes(contrast, result, student).entrySet()) {
        Estimate change = metric.getValue();
        Estimate own = result.metrics.get(metric.getKey());
        if (own != null
            && own.details().containsKey(SmallCounts.UPPER_BOUND)
            && change.halfWidth() == 0) {
          // Neither run saw the rare event, so they differ by no more than its bound.
          change = new Estimate(change.mean(), own.halfWidth(), change.n());
        }
        if (perturbation == null) {
          result.differences.put(metric.getKey(), change);
        } else {
          Estimate slope = scaled(change, 1 / (perturbation.to() - perturbation.from()));
          Estimate elasticity =
              scaled(slope, own == null ? Double.NaN : perturbation.own() / own.mean());
          HalfStep half = halfSteps.get(perturbation);
          if (half != null) {
            slope =
                half.check.checked(
                    metric.getKey(),
                    slope,
                    halfSteps.size() * contrast.metrics.size(),
                    result.warnings);
          }
          result.effects.add(
              new Effect(
                  metric.getKey(),
                  perturbation.parameter(),
                  perturbation.from(),
                  perturbation.to(),
                  slope,
                  elasticity));
        }
      }
    }
  }

  /** In the order of the point's own metrics. */
  private Map<String, Estimate> changes(Contrast contrast, PointResult result, Student student) {
    Map<String, Estimate> changes = new LinkedHashMap<>();
    for (String name : result.metrics.keySet()) {
      Difference difference = contrast.metrics.get(name);
      Map.Entry<String, String> derived = difference == null ? Statistics.split(name) : null;
      if (difference != null) {
        changes.put(name, difference.estimate(student));
      } else if (derived != null
          && statistics.getOrDefault(derived.getKey(), List.of()).contains(derived.getValue())
          && (contrast.perturbation == null || Names.matchesAny(sensitive, name))) {
        changes.put(
            name, contrast.one.less(contrast.other, derived.getKey(), derived.getValue(), student));
      }
    }
    return changes;
  }

  private static Estimate scaled(Estimate estimate, double by) {
    return new Estimate(estimate.mean() * by, estimate.halfWidth() * Math.abs(by), estimate.n());
  }
}
