package dev.sojourn.internal.solve.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The stationary law of an irreducible chain by Gauss-Seidel sweeps, sped up by {@link Krylov}.
 *
 * <p>A small step proves nothing, since a chain that mixes slowly takes small steps from the start.
 * So two iterations start far apart, and the answer counts only when both are at rest and agree in
 * every probability, however small.
 */
final class Relaxation {
  private static final double AGREED = 1e-10;
  private static final double AT_REST = 1e-12;

  /** Above this relative step, the sizes of the probabilities are too rough to scale by. */
  private static final double ROUGH = 0.5;

  private static final int DOUBLE_SWEEPS = 3;

  /** Keeps a periodic chain from going round for ever. */
  private static final double KEPT = 0.02;

  private final Chain in;
  private final double[] exits;
  private double work;

  Relaxation(Chain out, Chain in) {
    this.in = in;
    exits = out.exitRates();
  }

  /** Empty if the test is not met within about {@code most} multiplications. */
  Optional<double[]> solve(double most) {
    double[] even = new double[in.size];
    Arrays.fill(even, 1);
    double[] tilted = new double[in.size];
    SplittableRandom noise = new SplittableRandom(1);
    for (int i = 0; i < tilted.length; i++) {
      tilted[i] = StrictMath.exp(-8.0 * i / in.size) * (0.01 + noise.nextDouble());
    }
    Krylov krylov = new Krylov(in.size, this::sweep);
    while (work < most) {
      double step = Math.max(improve(even, krylov), improve(tilted, krylov));
      if (step <= AT_REST && Vectors.gap(even, tilted) <= AGREED) {
        return Optional.of(even);
      }
    }
    return Optional.empty();
  }

  /** Returns the relative size of a plain step, taken after the correction. */
  private double improve(double[] law, Krylov krylov) {
    if (step(law) < ROUGH) {
      krylov.correct(law);
    }
    return step(law);
  }

  private double step(double[] law) {
    double[] before = Vectors.normalize(law).clone();
    sweep(law);
    return Vectors.gap(before, Vectors.normalize(law));
  }

  /** A linear map whose only fixed points are the multiples of the stationary law. */
  private void sweep(double[] values) {
    for (int round = 0; round < DOUBLE_SWEEPS; round++) {
      for (int state = 0; state < in.size; state++) {
        balance(values, state);
      }
      for (int state = in.size - 1; state >= 0; state--) {
        balance(values, state);
      }
    }
    work += 2.0 * DOUBLE_SWEEPS * (in.moves() + 8.0 * in.size);
  }

  private void balance(double[] values, int state) {
    double inflow = 0;
    for (int move = in.first[state]; move < in.first[state + 1]; move++) {
      inflow += values[in.target[move]] * in.rate[move];
    }
    values[state] = KEPT * values[state] + (1 - KEPT) * inflow / exits[state];
  }
}
