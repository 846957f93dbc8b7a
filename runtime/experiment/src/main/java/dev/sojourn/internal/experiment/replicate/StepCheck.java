package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Digits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells how far a slope is off because its step is too long for the curve. The slope over half the
 * step has a quarter of that bias, or half if the step goes one way only.
 */
final class StepCheck {
  /** The name of the detail of a slope. */
  static final String BIAS = "stepBias";

  /** A bias below this share of the slope is of no interest, however certain. */
  private static final double NOTABLE = 0.01;

  private final Perturbation perturbation;
  private final Map<String, Ratio> biases = new LinkedHashMap<>();

  StepCheck(Perturbation perturbation) {
    this.perturbation = perturbation;
  }

  /** Takes one replication at the ends of the whole step, and at those of the half. */
  void add(String metric, Sample to, Sample from, Sample halfTo, Sample halfFrom) {
    double whole = value(to, metric) - value(from, metric);
    double half = 2 * (value(halfTo, metric) - value(halfFrom, metric));
    double bias =
        (perturbation.isCentral() ? 4.0 / 3 : 2)
            * (whole - half)
            / (perturbation.to() - perturbation.from());
    if (Double.isFinite(bias)) {
      biases.computeIfAbsent(metric, name -> new Ratio()).add(bias, 1);
    }
  }

  private static double value(Sample sample, String metric) {
    int at = sample.layout().names().indexOf(metric);
    Map.Entry<String, String> statistic = at < 0 ? Statistics.split(metric) : null;
    Sketch sketch = statistic == null ? null : sample.sketches().get(statistic.getKey());
    if (statistic != null && sketch != null && Statistics.isQuantile(statistic.getValue())) {
      return sketch.quantile(Statistics.share(statistic.getValue()));
    }
    return at < 0 ? Double.NaN : sample.sums()[2 * at] / sample.sums()[2 * at + 1];
  }

  /** The slope with its bias as a detail. It warns of one that is beyond doubt and matters. */
  Estimate checked(String metric, Estimate slope, int slopes, List<String> warnings) {
    Ratio bias = biases.get(metric);
    if (bias == null) {
      return slope;
    }
    double size = Math.abs(bias.value());
    if (size > Math.max(NOTABLE * Math.abs(slope.mean()), slope.halfWidth() / 2)
        && size > Student.among(slopes).critical(bias.n()) * bias.standardError()) {
      warnings.add(
          "the step of "
              + perturbation.parameter()
              + " is too long for the curve of "
              + metric
              + ": the slope is "
              + Digits.of(slope.mean(), 3)
              + " over it, and about "
              + Digits.of(slope.mean() - bias.value(), 3)
              + " at the point itself; lower --sensitivity-step");
    }
    return slope.with(BIAS, bias.value());
  }
}
