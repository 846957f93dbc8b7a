package dev.sojourn.internal.experiment.stats;

/** The marginal standard error rule on batches of five: where a trajectory's transient ends. */
public final class Mser {
  private static final int BATCH = 5;

  private Mser() {}

  /**
   * Where to cut.
   *
   * @param windows how many to delete
   * @param settled false if the rule would delete more than half, and so found no steady state
   */
  public record Cut(int windows, boolean settled) {}

  /** Takes the mean of each window over the replications. Some may have no value. */
  public static Cut of(Ratio[] windows) {
    double[] means = new double[windows.length / BATCH];
    int[] starts = new int[means.length];
    int n = 0;
    for (int from = 0; from + BATCH <= windows.length; from += BATCH) {
      Ratio batch = pooled(windows, from, from + BATCH);
      if (Double.isFinite(batch.value())) {
        starts[n] = n == 0 ? 0 : from;
        means[n++] = batch.value();
      }
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    Ratio rest = new Ratio();
    for (int deleted = n - 1; deleted >= 0; deleted--) {
      rest.add(means[deleted], 1);
      // Errors at the level of rounding count as none, so that a constant is never cut.
      double error =
          rest.standardError() > 1e-9 * Math.abs(rest.value()) ? rest.standardError() : 0;
      double statistic = error * error * (rest.n() - 1) / rest.n();
      if (deleted <= n / 2 && statistic <= least) {
        least = statistic;
        best = deleted;
      }
    }
    return n < 4 ? new Cut(0, true) : new Cut(starts[best], best < n / 2);
  }

  /** The mean over some windows, each weighted by what it observed. */
  public static Ratio pooled(Ratio[] windows, int from, int to) {
    Ratio pooled = new Ratio();
    for (int i = from; i < to; i++) {
      pooled.add(windows[i].value() * windows[i].weight(), windows[i].weight());
    }
    return pooled;
  }
}
