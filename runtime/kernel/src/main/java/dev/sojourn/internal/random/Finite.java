package dev.sojourn.internal.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Finitely many values, each with its weight. They are kept in order, for inversion. */
final class Finite implements Distribution {
  private final double[] values;
  private final Weights weights;

  private Finite(double[] values, double[] weights) {
    this.values = values;
    this.weights = new Weights(weights);
  }

  /** Values that are all as likely, as observations are. */
  static Finite of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] ones = new double[values.length];
    Arrays.fill(ones, 1);
    return new Finite(sorted, ones);
  }

  /** Weighted values; some weight must be above 0. */
  static Finite of(double[] values, double[] weights) {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        kept.add(i);
      }
    }
    kept.sort(Comparator.comparingDouble(i -> values[i]));
    return new Finite(
        kept.stream().mapToDouble(i -> values[i]).toArray(),
        kept.stream().mapToDouble(i -> weights[i]).toArray());
  }

  @Override
  public Sampler sampler(Stream stream) {
    DiscreteSampler indices = weights.chooser(stream);
    return new Sampler() {
      @Override
      public double next() {
        return values[indices.sample()];
      }
    };
  }

  @Override
  public double mean() {
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += weights.share(i) * values[i];
    }
    return mean;
  }

  @Override
  public double mass(double low, double high) {
    return Math.min(1, Arrays.stream(sharesWithin(low, high)).sum());
  }

  @Override
  public Distribution restrict(double low, double high) {
    return of(values, sharesWithin(low, high));
  }

  private double[] sharesWithin(double low, double high) {
    double[] shares = new double[values.length];
    Arrays.setAll(shares, i -> low <= values[i] && values[i] <= high ? weights.share(i) : 0);
    return shares;
  }
}
