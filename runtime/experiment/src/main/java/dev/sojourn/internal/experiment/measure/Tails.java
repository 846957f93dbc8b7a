package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.stats.Hill;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Widens the intervals of metrics whose sums have no variance, and takes away those of means that
 * do not exist. It knows of them from the model's laws, and else from the data.
 */
public final class Tails {
  /**
   * The detail that holds the index, below 2, of the stable law that an estimate's error follows.
   */
  public static final String STABLE_INDEX = "stableIndex";

  private static final Set<String> OF_THE_LINE = Set.of("wait", "sojourn", "size", "waiting");

  private static final List<String> MOMENTS =
      List.of("mean", "variance", "third moment", "fourth moment");

  /** A law that only seems heavy has a mean. */
  private static final double LEAST_APPARENT = 1.1;

  private final Student student;
  private final Map<String, Ratio> means;
  private final Map<String, Cause> causes = new HashMap<>();
  private final Set<String> general = new LinkedHashSet<>();
  private final Map<String, Set<String>> widened = new LinkedHashMap<>();
  private final Map<String, Set<String>> infinite = new LinkedHashMap<>();

  /**
   * What a tail does to a metric.
   *
   * @param ofMean the stable index of its mean
   * @param ofShares that of the share of its values beyond a bound
   * @param variance whether its single values have one
   * @param told whether it matters enough for a warning
   */
  private record Cause(
      double ofMean, double ofShares, boolean variance, String reason, boolean told) {}

  /**
   * Works out what the laws do to each metric.
   *
   * @param steady false if the runs are studied as they are, which bounds every line
   * @param means of every metric, by name
   */
  public Tails(Layout layout, boolean steady, Map<String, Ratio> means, Student student) {
    this.student = student;
    this.means = means;
    TreeSet<String> names = new TreeSet<>(layout.heavy().isEmpty() ? Set.of() : means.keySet());
    List<String> lifetimes = new ArrayList<>();
    for (String name : names) {
      if (name.endsWith(".lifetime")) {
        lifetimes.add(name);
      }
    }
    for (HeavyLaw law : layout.heavy()) {
      String prefix = law.owner() + ".";
      Cause line = steady ? ofLine(law) : null;
      Cause own = new Cause(law.index(), Double.POSITIVE_INFINITY, false, lacks(law), true);
      for (String name : names.subSet(prefix, prefix + Character.MAX_VALUE)) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        note(name, OF_THE_LINE.contains(last) ? line : null);
        note(
            name,
            last.equals("sojourn") || (steady && law.index() > 1 && !last.equals("arrivals"))
                ? own
                : null);
      }
      boolean serves = means.containsKey(prefix + "sojourn");
      for (String name : serves ? lifetimes : List.<String>of()) {
        if (lifetimes.size() == 1
            || means.containsKey(prefix + name.replace(".lifetime", ".sojourn"))) {
          note(name, line);
          note(name, own);
        }
      }
      if (steady && law.index() < 2 && !serves) {
        general.add(own.reason);
      }
    }
  }

  private static String lacks(HeavyLaw law) {
    int order = (int) Math.ceil(law.index());
    return law.text()
        + " at "
        + Names.withoutIndices(law.owner())
        + (law.index() < 4
            ? " has no " + MOMENTS.get(order - 1)
            : " has values far beyond any that were drawn");
  }

  /**
   * A line runs long when so many servers hold long jobs at once that the rest cannot keep up. Such
   * a spell adds the square of its length to the sum of the waits, which halves the index.
   */
  private @Nullable Cause ofLine(HeavyLaw law) {
    double busy = law.servers() * sums(law, "utilization").value();
    if (sums(law, "reneges").value() > 0
        || sums(law, "drops").value() > 0
        || !(busy > 0)
        || !(sums(law, "wait").value() > 0)) {
      return null;
    }
    double spare = Math.max(1, law.servers() - Math.floor(busy));
    boolean lacks = law.index() < 4;
    double index =
        (spare * ((lacks ? law.index() : law.indexAmong(sums(law, "wait").weight())) - 1) + 1) / 2;
    return lacks
        ? new Cause(index, 2 * index, index > 1.5, lacks(law), true)
        : new Cause(
            Math.max(LEAST_APPARENT, index),
            Double.POSITIVE_INFINITY,
            true,
            lacks(law),
            index < 1.5);
  }

  private Ratio sums(HeavyLaw law, String metric) {
    return means.getOrDefault(law.owner() + "." + metric, new Ratio());
  }

  private void note(String metric, @Nullable Cause cause) {
    Cause known = causes.get(metric);
    if (cause != null && cause.ofMean < (known == null ? 2 : known.ofMean)) {
      causes.put(metric, cause);
      if (Names.isOfCopy(metric)) {
        note(Names.pooled(metric), cause);
      }
    }
  }

  /** Looks at the stretches of a metric of which the laws say nothing. */
  public void inspect(String metric, Kind kind, List<Pairs> runs, int tests) {
    if (!causes.containsKey(metric) && Layout.isAverage(kind)) {
      double index = Hill.index(runs, tests);
      note(
          metric,
          new Cause(
              index, Double.POSITIVE_INFINITY, false, "a few far values dominate the data", true));
    }
  }

  /** The estimate, with the interval that its tail leaves it. */
  public Estimate check(String metric, Estimate estimate, double standardError) {
    Cause cause = causes.get(metric);
    if (cause == null || standardError == 0 || Double.isNaN(estimate.mean())) {
      return estimate;
    }
    boolean exists = cause.ofMean > 1;
    if (cause.told) {
      (exists ? widened : infinite)
          .computeIfAbsent(cause.reason, reason -> new TreeSet<>())
          .add(metric);
    }
    double halfWidth =
        exists
            ? Math.max(
                estimate.halfWidth(), student.stable(estimate.n(), cause.ofMean) * standardError)
            : Double.NaN;
    return new Estimate(estimate.mean(), halfWidth, estimate.n(), estimate.details())
        .with(STABLE_INDEX, cause.ofMean);
  }

  /** The stable index of the share of a metric's values that lie beyond a bound. */
  double ofShares(String metric) {
    Cause cause = causes.get(metric);
    return cause == null ? Double.POSITIVE_INFINITY : cause.ofShares;
  }

  /** Whether a metric's single values have a variance, as far as is known. */
  boolean hasVariance(String metric) {
    Cause cause = causes.get(metric);
    return cause == null || cause.variance;
  }

  /** Whether no length of run would give an estimate an interval. */
  static boolean hasNoMean(Estimate estimate) {
    return estimate.details().getOrDefault(STABLE_INDEX, 2.0) <= 1;
  }

  public void warn(List<String> warnings) {
    infinite.forEach(
        (reason, metrics) ->
            warnings.add(
                "heavy tail: "
                    + reason
                    + ", so the mean of "
                    + Words.list(metrics)
                    + " does not exist: it grows with the run, and has no interval; ask for quantiles with --stats, or truncate the law"));
    widened.forEach(
        (reason, metrics) ->
            warnings.add(
                "heavy tail: "
                    + reason
                    + ", so the estimate of "
                    + Words.list(metrics)
                    + " settles slowly, as if it had no variance; its interval is widened for values too rare to have been seen, and quantiles (--stats) are surer"));
    general.forEach(
        reason ->
            warnings.add(
                "heavy tail: "
                    + reason
                    + ", so whatever it feeds settles slowly, has intervals that are too narrow, and may have no mean; truncate the law if it has a greatest value"));
  }
}
