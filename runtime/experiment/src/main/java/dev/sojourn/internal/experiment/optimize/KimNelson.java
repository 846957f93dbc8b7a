package dev.sojourn.internal.experiment.optimize;

import java.util.HashMap;
import java.util.Map;

/**
 * The comparisons of Kim and Nelson's procedure. The best of k designs survives them with chance 1
 * - alpha or more, if it leads by delta or more.
 */
final class KimNelson {
  /** The replications from which variances are taken, once and for all. */
  static final int FIRST_STAGE = 20;

  private record Pairing(Evidence one, Evidence other) {}

  private final double hSquared;
  private final double delta;
  private final Map<Pairing, Double> variances = new HashMap<>();

  KimNelson(int designs, double alpha, double delta) {
    hSquared = hSquared(alpha / Math.max(1, designs - 1), FIRST_STAGE);
    this.delta = delta;
  }

  /** The constant of one comparison that may err with this chance. */
  static double hSquared(double error, int firstStage) {
    return (firstStage - 1) * (Math.pow(2 * error, -2.0 / (firstStage - 1)) - 1);
  }

  /** How far a sum of so many differences must be from 0. It falls to 0 as they grow in number. */
  static double boundary(double hSquared, double variance, double delta, int runs) {
    return variance == 0 ? 0 : Math.max(0, hSquared * variance / (2 * delta) - delta * runs / 2);
  }

  /** Whether one design is shown to be worse than another, or so like it that they never part. */
  boolean isWorse(Evidence one, Evidence other, int runs) {
    double sum = runs * (one.mean(0, runs) - other.mean(0, runs));
    double variance =
        variances.computeIfAbsent(
            new Pairing(one, other),
            pair -> FIRST_STAGE * Math.pow(one.less(other, FIRST_STAGE).standardError(), 2));
    return sum >= boundary(hSquared, variance, delta, runs);
  }
}
