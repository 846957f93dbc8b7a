package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Difference;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;

/** One metric in equal slices of each replication after its warm-up: how fast it forgets. */
public final class Slices {
  public static final int COUNT = 16;

  /** The first few replications are cut finer, since a tail shows only among many values. */
  private static final int FINE = 64;

  private static final int MOST_KEPT = 32;
  private static final int MOST_SLICED = 4096;

  /** Slices with more correlation than this are shorter than the metric's memory. */
  private static final double SLOW = 0.55;

  private final List<Pairs> kept = new ArrayList<>();
  private long count;
  private Pairs pooled = new Pairs(new double[COUNT], new double[COUNT]);

  /** How many slices a replication is cut into. Two halves are all that the drift test needs. */
  public static int of(long replication) {
    return replication < MOST_KEPT ? FINE : replication < MOST_SLICED ? COUNT : 2;
  }

  public void add(Pairs run) {
    if (kept.size() < MOST_KEPT) {
      kept.add(run);
    }
    count++;
    pooled = pooled.plus(run.batches(COUNT, 0));
  }

  public List<Pairs> runs() {
    return kept;
  }

  /** The correlation of neighbouring slices. */
  double correlation() {
    List<Pairs> coarse = new ArrayList<>();
    for (Pairs run : kept) {
      coarse.add(run.batches(COUNT, 0));
    }
    return Pairs.correlation(coarse);
  }

  /** Whether it grows in step with time, so that its second half is about three times its first. */
  boolean runsAway() {
    return runsAway(pooled);
  }

  /** The same for the stretches of one run. */
  public static boolean runsAway(Pairs run) {
    Difference halves = run.halves();
    return halves.value() / halves.base() > 1.5;
  }

  /**
   * Whether the state in which the runs started still biases the estimate.
   *
   * @param error the estimate's standard error
   * @param warmup in slices
   * @param scheduled whether a schedule, and not a long memory, may make neighbours alike
   */
  public boolean remembersStart(double error, double warmup, boolean scheduled, Student strict) {
    double correlation = correlation();
    boolean slow = !scheduled && kept.size() >= 5 && correlation > SLOW;
    if (slow && warmup > 0) {
      // The memory of an autoregression is 2 / 3(1 - correlation) slices, and three should pass.
      return warmup < 2 / (1 - correlation);
    }
    // The later slices are the yardstick, so that a daily round is not taken for a start.
    Ratio later = pooled.part(COUNT / 4, COUNT).ratio();
    double deviation = later.standardError() * Math.sqrt((double) later.n());
    for (int first = 1; first <= COUNT / 4; first *= 2) {
      double off = Math.abs(pooled.part(0, first).ratio().value() - later.value());
      double doubt =
          Math.max(errorOfFirst(first), deviation * Math.sqrt(1.0 / first + 1.0 / later.n()));
      if (off * first / COUNT > error / (slow ? 4 : 2)
          && off > doubt * (slow ? 2 : strict.critical(later.n()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The standard error of the first few slices, which is large if one run's excursion moved them.
   */
  private double errorOfFirst(int slices) {
    Ratio ratio = new Ratio();
    for (Pairs run : kept) {
      Ratio first = run.batches(COUNT, 0).part(0, slices).ratio();
      ratio.add(first.value() * first.weight(), first.weight());
    }
    return ratio.n() < 2 ? 0 : ratio.standardError() * Math.sqrt((double) kept.size() / count);
  }

  /** The warning for metrics that remember their start. */
  public static String warning(List<String> metrics) {
    return "the runs are too short for "
        + Words.list(metrics)
        + " to forget how they started, which biases the estimates; for a steady state, raise --until and give --warmup auto"
        + Drift.OR_TERMINATING;
  }
}
