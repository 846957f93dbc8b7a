package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.stats.Ratio;

/**
 * Andradóttir and Kim's sequential check of one constraint at one design. With chance 1 - beta or
 * more, it rejects a design that breaks the limit, and accepts one that keeps it by the margin.
 */
final class FeasibilityCheck {
  enum Feasibility {
    OPEN,
    MET,
    MISSED
  }

  /** With fewer runs than this that see an event, the variance is a guess, and often 0. */
  private static final int FEWEST_EVENTFUL = 10;

  /** Losses come in bursts, so this many arrivals of one run count as one trial. */
  private static final int BURST = 10;

  /** A limit of "never" is kept if fewer than this share of the runs break it. */
  private static final double NEVER = 0.01;

  /** A limit of 0 has no 1%, so its margin is this share of one run's deviation. */
  private static final double MARGIN_AT_ZERO = 0.1;

  private final Evidence evidence;
  private final MetricLimit limit;
  private final int column;
  private final double beta;
  private final Screen screen;
  private double margin;
  private int firstStage = KimNelson.FIRST_STAGE;
  private double weight;
  private double variance;
  private double hSquared;
  private double runsWanted;
  private Feasibility feasibility = Feasibility.OPEN;

  /** The screen's chance of error comes on top of {@code beta}. */
  FeasibilityCheck(
      Evidence evidence, MetricLimit limit, double margin, double beta, Screen screen) {
    this.evidence = evidence;
    this.limit = limit;
    column = limit.column();
    this.margin = margin;
    this.beta = beta;
    this.screen = screen;
  }

  MetricLimit limit() {
    return limit;
  }

  Feasibility feasibility() {
    return feasibility;
  }

  /** The replications that it would take, if the check is open and none has seen an event. */
  double runsWanted() {
    return feasibility == Feasibility.OPEN ? runsWanted : 0;
  }

  /** Looks at so many replications. Call it with each number in turn. */
  Feasibility step(int runs) {
    if (feasibility == Feasibility.OPEN) {
      feasibility = decide(runs);
    }
    return feasibility;
  }

  private Feasibility decide(int runs) {
    double excess = limit.excess(evidence.mean(column, runs));
    if (evidence.isCertain()) {
      return excess <= 0 ? Feasibility.MET : Feasibility.MISSED;
    }
    if (Double.isNaN(excess)) {
      return Feasibility.OPEN;
    }
    if (runs <= firstStage && (runs == firstStage || screen.looksAt(runs))) {
      for (int base = 0; base <= 1; base++) {
        if (eventful(base, runs) < FEWEST_EVENTFUL) {
          firstStage *= runs == firstStage ? 2 : 1;
          return bounded(base, runs);
        }
      }
    }
    if (screen.looksAt(runs)) {
      double reach = screen.reach(evidence.ratio(column, runs), runs);
      if (excess + reach < 0 || excess - reach > -margin) {
        return excess + reach < 0 ? Feasibility.MET : Feasibility.MISSED;
      }
    }
    if (runs == firstStage) {
      takeVariance();
    }
    return runs < firstStage ? Feasibility.OPEN : sequential(excess, runs);
  }

  /** The variance of x - limit * y, since a mean of ratios would be another quantity. */
  private void takeVariance() {
    weight = evidence.weight(column, firstStage);
    Ratio values = new Ratio();
    for (int run = 0; run < firstStage; run++) {
      values.add((evidence.x(column, run) - limit.bound() * evidence.y(column, run)) / weight, 1);
    }
    variance = firstStage * Math.pow(values.standardError(), 2);
    hSquared = KimNelson.hSquared(beta, firstStage);
    margin = margin > 0 ? margin : MARGIN_AT_ZERO * Math.sqrt(variance);
    runsWanted = 0;
  }

  private Feasibility sequential(double excess, int runs) {
    if (variance == 0) {
      return excess <= 0 ? Feasibility.MET : Feasibility.MISSED;
    }
    double sum = (excess + margin / 2) * runs * evidence.weight(column, runs) / weight;
    double boundary = KimNelson.boundary(hSquared, variance, margin / 2, runs);
    if (sum <= -boundary) {
      return Feasibility.MET;
    }
    return sum >= boundary ? Feasibility.MISSED : Feasibility.OPEN;
  }

  private int eventful(int base, int runs) {
    int count = 0;
    for (int run = 0; run < runs; run++) {
      count += evidence.x(column, run) == base * evidence.y(column, run) ? 0 : 1;
    }
    return count;
  }

  /**
   * Nearly every run is at 0, or at 1. The verdict is theirs once a count of trials bears it out.
   */
  private Feasibility bounded(int base, int runs) {
    double trials = runs * evidence.weight(column, runs);
    double burst = trials == runs ? 1 : BURST;
    double seen = 0;
    for (int run = 0; run < runs; run++) {
      double off = Math.abs(evidence.x(column, run) - base * evidence.y(column, run));
      seen += off;
      burst = Math.max(burst, off);
    }
    double gap = Math.abs(limit.bound() - base);
    // This is asked at every look, beside the sequential check, so it takes little of the error.
    double unseen = -Math.log(beta / 10);
    if (gap == 0 && seen > 0) {
      return limit.excess(evidence.mean(column, runs)) > 0 ? Feasibility.MISSED : Feasibility.MET;
    }
    double wanted = gap == 0 ? unseen / NEVER : runs * (2 * seen + burst * unseen) / (gap * trials);
    runsWanted = seen == 0 ? wanted : 0;
    if (wanted > runs) {
      return Feasibility.OPEN;
    }
    return limit.excess(base) <= 0 ? Feasibility.MET : Feasibility.MISSED;
  }
}
