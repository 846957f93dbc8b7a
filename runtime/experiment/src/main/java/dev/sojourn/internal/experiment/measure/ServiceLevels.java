package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.fault.Digits;
import java.util.Map;

/**
 * Warns of a share of waits that looks like a service level, and leaves out those who were lost.
 */
public final class ServiceLevels {
  private static final String WITHIN = ".wait.within";

  private ServiceLevels() {}

  /** {@code means} are those of every metric, reported or not. */
  public static void warn(PointResult result, Map<String, Ratio> means) {
    for (Map.Entry<String, Estimate> metric : result.metrics.entrySet()) {
      int at = metric.getKey().lastIndexOf(WITHIN);
      if (at < 0 || Names.isOfCopy(metric.getKey())) {
        continue;
      }
      String station = metric.getKey().substring(0, at);
      double lost =
          (mean(means, station + ".reneges") + mean(means, station + ".drops"))
              / mean(means, station + ".arrivals");
      double share = metric.getValue().mean();
      if (lost * share > Math.max(0.005, metric.getValue().halfWidth())
          || (lost > 0.005 && Double.isNaN(metric.getValue().halfWidth()))) {
        result.warnings.add(
            metric.getKey()
                + " is a share of those who were served, and "
                + Digits.percent(lost, 2)
                + " were dropped or gave up; of all arrivals, about "
                + Digits.of(share * (1 - lost), 3)
                + " were served that soon");
      }
    }
  }

  private static double mean(Map<String, Ratio> means, String metric) {
    return means.getOrDefault(metric, new Ratio()).value();
  }
}
