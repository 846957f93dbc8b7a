package dev.sojourn.internal.random;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.jspecify.annotations.Nullable;

/** Chances of the indices 0 to n - 1, with the tables that every way of choosing one needs. */
final class Weights {
  private final double[] shares;
  private final double[] cumulative;

  /** Null when the weights are equal, and a plain pick will do. */
  private final @Nullable SharedStateDiscreteSampler alias;

  /** Takes weights above 0, in any unit. */
  Weights(double[] weights) {
    double greatest = Arrays.stream(weights).max().orElseThrow();
    double total = Arrays.stream(weights).map(weight -> weight / greatest).sum();
    shares = Arrays.stream(weights).map(weight -> weight / greatest / total).toArray();
    cumulative = shares.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    boolean equal = Arrays.stream(weights).allMatch(weight -> weight == greatest);
    // The table is built once and shared; the stream given here is never drawn from.
    alias = equal ? null : AliasMethodDiscreteSampler.of(Xoshiro.of(0, 0, 0), shares);
  }

  double share(int index) {
    return shares[index];
  }

  DiscreteSampler chooser(Stream stream) {
    if (alias == null) {
      return () -> stream.pick(shares.length);
    }
    if (stream.enumerates()) {
      return () -> stream.choose(shares);
    }
    return stream.inverts()
        ? () -> invert(stream.uniform())
        : alias.withUniformRandomProvider(stream);
  }

  private int invert(double u) {
    int found = Arrays.binarySearch(cumulative, u);
    return Math.min(shares.length - 1, found < 0 ? -found - 1 : found);
  }
}
