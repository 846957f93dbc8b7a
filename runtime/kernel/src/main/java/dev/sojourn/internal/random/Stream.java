package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One named supply of random numbers, used by one thread.
 *
 * <p>A subclass that {@link #enumerates() enumerates} overrides the three discrete choices and
 * refuses {@link #nextLong()}: every law with finitely many outcomes then asks only for those.
 */
public abstract class Stream implements UniformRandomProvider {
  /** Sixty-four random bits. */
  @Override
  public abstract long nextLong();

  /** Uniform on (0, 1). The values are odd multiples of 2^-53, so 1 - u is one of them too. */
  public double uniform() {
    return ((nextLong() >>> 11) | 1) * 0x1p-53;
  }

  /** True with probability {@code p}. */
  public boolean bernoulli(double p) {
    return uniform() < p;
  }

  /** One of 0 to n - 1, each as likely. */
  public int pick(int n) {
    // Lemire's method: multiply, and redraw the few products that would bias the result.
    long product = (nextLong() >>> 32) * n;
    if ((product & 0xffffffffL) < n) {
      long biased = (1L << 32) % n;
      while ((product & 0xffffffffL) < biased) {
        product = (nextLong() >>> 32) * n;
      }
    }
    return (int) (product >>> 32);
  }

  /** An index, with probability in proportion to its weight. Some weight must be above 0. */
  public int choose(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double rest = uniform() * total;
    int last = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        last = i;
        rest -= weights[i];
        if (rest < 0) {
          break;
        }
      }
    }
    return last;
  }

  /** Exponential with mean 1. The samplers have no state, so a stream need not keep them. */
  public double exponential() {
    return ZigguratSampler.Exponential.of(this).sample();
  }

  /** Normal with mean 0 and standard deviation 1. */
  public double normal() {
    return ZigguratSampler.NormalizedGaussian.of(this).sample();
  }

  /** Gives a copy of a stream a future of its own, which follows from its state and the number. */
  public void reseed(long number) {
    throw new BadInput(
        "a run cannot branch on this --generator, whose streams cannot be started afresh; use "
            + Randomness.DEFAULT
            + " or mrg32k3a");
  }

  /** Whether each value must be a rising function of one {@link #uniform()}. */
  public boolean inverts() {
    return false;
  }

  /** Whether finite laws must go through {@code bernoulli}, {@code pick} and {@code choose}. */
  public boolean enumerates() {
    return false;
  }

  /** Called by a sampler that keeps a place in a list, which a stream that enumerates refuses. */
  public void requireNoPlace() {
    if (enumerates()) {
      throw new ModelFault("the place reached in a sequence or a cycle is not in the state");
    }
  }
}
