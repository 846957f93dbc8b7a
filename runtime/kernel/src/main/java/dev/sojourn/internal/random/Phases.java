package dev.sojourn.internal.random;

import java.util.Arrays;
import java.util.Optional;

/**
 * A phase-type law: start in phase i with probability {@code initial(i)}, stay for an exponential
 * time of {@code rate(i)}, then move to a later phase j with probability {@code next(i, j)} or
 * finish with probability {@code exit(i)}.
 */
public final class Phases {
  /** No state space could hold more, and the table of moves grows as the square. */
  private static final int MOST = 1000;

  private final double[] initial;
  private final double[] rate;
  private final double[] exit;
  private final double[][] next;

  private Phases(int size) {
    initial = new double[size];
    rate = new double[size];
    exit = new double[size];
    next = new double[size][size];
  }

  /** The number of phases. */
  public int size() {
    return rate.length;
  }

  /** The probability of starting in a phase. */
  public double initial(int phase) {
    return initial[phase];
  }

  /** The total rate of leaving a phase. */
  public double rate(int phase) {
    return rate[phase];
  }

  /** The probability that {@code to} follows {@code from}. */
  public double next(int from, int to) {
    return next[from][to];
  }

  /** The probability of finishing on leaving a phase. */
  public double exit(int phase) {
    return exit[phase];
  }

  static Optional<Phases> erlang(double stages, double stageRate) {
    if (stages > MOST || stages != Math.rint(stages)) {
      return Optional.empty();
    }
    Phases chain = new Phases((int) stages);
    Arrays.fill(chain.rate, stageRate);
    chain.initial[0] = 1;
    for (int i = 1; i < chain.size(); i++) {
      chain.next[i - 1][i] = 1;
    }
    chain.exit[chain.size() - 1] = 1;
    return Optional.of(chain);
  }

  /** This law multiplied by a factor above 0. */
  Phases scaled(double factor) {
    Phases scaled = new Phases(size());
    scaled.place(this, 0, 1);
    for (int i = 0; i < size(); i++) {
      scaled.rate[i] /= factor;
    }
    return scaled;
  }

  /** This law with probability {@code share}, and otherwise the other. */
  Optional<Phases> or(Phases other, double share) {
    if (size() + other.size() > MOST) {
      return Optional.empty();
    }
    Phases both = new Phases(size() + other.size());
    both.place(this, 0, share);
    both.place(other, size(), 1 - share);
    return Optional.of(both);
  }

  /** This law plus the other. */
  Optional<Phases> then(Phases other) {
    Optional<Phases> both = or(other, 1);
    if (both.isPresent()) {
      for (int i = 0; i < size(); i++) {
        both.get().exit[i] = 0;
        for (int j = 0; j < other.size(); j++) {
          both.get().next[i][size() + j] = exit[i] * other.initial[j];
        }
      }
    }
    return both;
  }

  private void place(Phases part, int offset, double share) {
    for (int i = 0; i < part.size(); i++) {
      initial[offset + i] = share * part.initial[i];
      rate[offset + i] = part.rate[i];
      exit[offset + i] = part.exit[i];
      System.arraycopy(part.next[i], 0, next[offset + i], offset, part.size());
    }
  }
}
