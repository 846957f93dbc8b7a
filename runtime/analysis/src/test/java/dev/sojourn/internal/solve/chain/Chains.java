package dev.sojourn.internal.solve.chain;

import java.util.SplittableRandom;

/** Chains whose laws are known, and a measure of balance for those whose laws are not. */
final class Chains {
  private Chains() {}

  /** Independent queues of {@code side} states each, with these loads and a service rate of 1. */
  static Chain grid(int side, double... loads) {
    Chain.Builder chain = new Chain.Builder();
    for (int state = 0; state < Math.pow(side, loads.length); state++) {
      for (int axis = 0, stride = 1; axis < loads.length; axis++, stride *= side) {
        int length = state / stride % side;
        if (length < side - 1) {
          chain.add(state + stride, loads[axis], 2 * axis);
        }
        if (length > 0) {
          chain.add(state - stride, 1, 2 * axis + 1);
        }
      }
      chain.endRow();
    }
    return chain.build();
  }

  static double[] gridLaw(int side, double... loads) {
    double[] law = new double[(int) Math.pow(side, loads.length)];
    for (int state = 0; state < law.length; state++) {
      law[state] = 1;
      for (int axis = 0, stride = 1; axis < loads.length; axis++, stride *= side) {
        int likeliest = loads[axis] > 1 ? side - 1 : 0;
        law[state] *= Math.pow(loads[axis], state / stride % side - likeliest);
      }
    }
    return Vectors.normalize(law);
  }

  /** A ring with random chords, and rates spread over {@code decades} powers of ten. */
  static Chain random(long seed, int size, int decades) {
    SplittableRandom random = new SplittableRandom(seed);
    Chain.Builder chain = new Chain.Builder();
    for (int state = 0; state < size; state++) {
      chain.add((state + 1) % size, Math.pow(10, -decades * random.nextDouble()), 0);
      for (int chords = random.nextInt(3); chords > 0; chords--) {
        chain.add(random.nextInt(size), Math.pow(10, -decades * random.nextDouble()), chords);
      }
      chain.endRow();
    }
    return chain.build();
  }

  static Chain of(double[]... rates) {
    Chain.Builder chain = new Chain.Builder();
    for (double[] row : rates) {
      for (int to = 0; to < row.length; to++) {
        chain.add(to, row[to], 0);
      }
      chain.endRow();
    }
    return chain.build();
  }

  static Stationary solve(Chain chain) {
    return Stationary.of(chain, new ClosedClasses(chain).states(0));
  }

  /** The largest relative difference between the flows into and out of a state. */
  static double imbalance(Chain chain, double[] law) {
    double[] in = new double[chain.size];
    double[] out = new double[chain.size];
    for (int state = 0; state < chain.size; state++) {
      for (int move = chain.first[state]; move < chain.first[state + 1]; move++) {
        in[chain.target[move]] += law[state] * chain.rate[move];
        out[state] += law[state] * chain.rate[move];
      }
    }
    return Vectors.gap(in, out);
  }
}
