package dev.sojourn.benchmarks.suite;

import dev.sojourn.benchmarks.suite.Contestant.Turn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Two programs timed against each other. A round starts a fresh JVM for each, warms them, and lets
 * them take short turns, so that a slow spell of the machine falls on both. JMH cannot do that: it
 * ends one fork before it starts the next.
 */
final class Duel {
  private static final int TURNS = 5;
  private static final double WARMING_SHARE = 0.6;

  final List<Turn> ours = new ArrayList<>();
  final List<Turn> theirs = new ArrayList<>();

  private final List<Double> ratios = new ArrayList<>();
  private final List<String> ourProgram;
  private final List<String> theirProgram;

  Duel(List<String> ourProgram, List<String> theirProgram) {
    this.ourProgram = ourProgram;
    this.theirProgram = theirProgram;
  }

  /** Runs a round of about so many seconds. The options are for our JVM alone. */
  void round(double seconds, List<String> options) throws IOException {
    try (Contestant we = new Contestant(options, ourProgram);
        Contestant they = new Contestant(List.of(), theirProgram)) {
      double warming = seconds * WARMING_SHARE / 2;
      double pair = 1 / we.warmUp(warming) + 1 / they.warmUp(warming);
      // One horizon for both, so that they see the same share of the initial transient.
      double until = Math.ceil(seconds * (1 - WARMING_SHARE) / TURNS / pair);
      double[] paired = new double[TURNS];
      for (int turn = 0; turn < TURNS; turn++) {
        long seed = ours.size() + 1L;
        Turn our = we.take(until, seed);
        Turn their = they.take(until, seed);
        ours.add(our);
        theirs.add(their);
        paired[turn] = their.seconds() / their.entities() / (our.seconds() / our.entities());
      }
      ratios.add(quantile(paired, 0.5));
    }
  }

  /** A quantile, over the rounds, of how many times as fast we are for each entity. */
  double ratio(double p) {
    return quantile(ratios.stream().mapToDouble(r -> r).toArray(), p);
  }

  /** False if the answers differ by over 1% and Student's test rejects chance at 1 in 10,000. */
  boolean agree() {
    double[] differences = new double[ours.size()];
    for (int i = 0; i < differences.length; i++) {
      differences[i] = ours.get(i).mean() / theirs.get(i).mean() - 1;
    }
    double error = Math.sqrt(Variance.of(differences).getAsDouble() / differences.length);
    double t = TDistribution.of(differences.length - 1).inverseSurvivalProbability(0.5e-4);
    return Math.abs(Mean.of(differences).getAsDouble()) <= Math.max(0.01, t * error);
  }

  static double median(List<Turn> turns, ToDoubleFunction<Turn> figure) {
    return quantile(turns.stream().mapToDouble(figure).toArray(), 0.5);
  }

  private static double quantile(double[] values, double p) {
    return Quantile.withDefaults().evaluate(values, p);
  }
}
