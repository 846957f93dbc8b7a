package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A replication as a sweep runs it, boiled down where it runs to a few responses. */
public record ResponseRun(Task replication, List<Response> wanted) implements Task {
  /**
   * A queue that grows from empty is three times as long in the second half; less after a warm-up.
   */
  private static final double GROWTH = 1.3;

  private static final double LONG_QUEUE = 20;
  private static final double SATURATED = 0.98;

  @Override
  public Scenario scenario() {
    return replication.scenario();
  }

  @Override
  public Serializable run(Monitor monitor) {
    Sample sample;
    try {
      if (!(replication.run(monitor) instanceof Sample whole)) {
        throw new BadInput("a run never ends, though others do; give --until");
      }
      sample = whole;
    } catch (Overload overload) {
      return new Responses(
          new double[0], overload.events(), 0, String.valueOf(overload.getMessage()));
    }
    double[] sums = new double[2 * wanted.size()];
    for (int i = 0; i < wanted.size(); i++) {
      read(sample, wanted.get(i), sums, 2 * i);
      if (Double.isNaN(sums[2 * i])) {
        Arrays.fill(sums, 2 * i, 2 * i + 2, 0);
      }
    }
    long fingerprint = sample.events();
    for (double sum : sample.sums()) {
      fingerprint =
          Long.rotateLeft(fingerprint * 0x9E3779B97F4A7C15L, 31) + Double.doubleToLongBits(sum);
    }
    return new Responses(sums, sample.events(), fingerprint, growth(sample));
  }

  private static void read(Sample sample, Response response, double[] sums, int at) {
    List<String> names = sample.layout().names();
    int place = names.indexOf(response.metric());
    Map.Entry<String, String> statistic = Statistics.split(response.metric());
    if (place >= 0 && Double.isNaN(response.upTo())) {
      System.arraycopy(sample.sums(), 2 * place, sums, at, 2);
    } else if (statistic != null && Statistics.isExtreme(response.metric())) {
      throw new BadInput(
          response.metric()
              + " grows with the length of a run and has no interval, so it cannot judge a design; use a quantile, such as "
              + statistic.getKey()
              + ".p99");
    } else if (statistic != null && names.contains(statistic.getKey())) {
      Sketch sketch = sample.sketches().getOrDefault(statistic.getKey(), new Sketch());
      boolean share = !Double.isNaN(response.upTo());
      sums[at] =
          share ? sketch.weightBelow(response.upTo(), true) : value(sketch, statistic.getValue());
      sums[at + 1] = share ? sketch.weight() : 1;
    } else {
      String pattern = statistic == null ? response.metric() : statistic.getKey();
      List<String> meant = names.stream().filter(name -> Names.matches(pattern, name)).toList();
      throw new BadInput(
          meant.isEmpty()
              ? Names.unknown(response.metric(), names)
              : "\"" + pattern + "\" is not one metric; choose from " + Words.list(meant));
    }
  }

  private static double value(Sketch sketch, String statistic) {
    return Statistics.isQuantile(statistic)
        ? sketch.quantile(Statistics.share(statistic))
        : sketch.deviation();
  }

  /**
   * A saturated station whose queue grows, while a response grows too and so has no steady state.
   */
  private String growth(Sample sample) {
    List<String> names = sample.layout().names();
    if (sample.firstHalf().length == 0
        || sample.ended()
        || wanted.stream().noneMatch(each -> grows(sample, source(each, names)))) {
      return "";
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if ((name.endsWith(".waiting") || name.endsWith(".size"))
          && secondHalf(sample, i) > LONG_QUEUE
          && grows(sample, i)) {
        String station = name.substring(0, name.lastIndexOf('.'));
        int utilization = names.indexOf(station + ".utilization");
        if (utilization >= 0 && secondHalf(sample, utilization) >= SATURATED) {
          return station + " is always busy, and its queue keeps growing";
        }
      }
    }
    return "";
  }

  private static int source(Response response, List<String> names) {
    Map.Entry<String, String> statistic = Statistics.split(response.metric());
    return names.indexOf(
        statistic == null || names.contains(response.metric())
            ? response.metric()
            : statistic.getKey());
  }

  private static boolean grows(Sample sample, int place) {
    double[] half = sample.firstHalf();
    return place >= 0 && secondHalf(sample, place) > GROWTH * half[2 * place] / half[2 * place + 1];
  }

  private static double secondHalf(Sample sample, int place) {
    double[] sums = sample.sums();
    double[] half = sample.firstHalf();
    return (sums[2 * place] - half[2 * place]) / (sums[2 * place + 1] - half[2 * place + 1]);
  }
}
