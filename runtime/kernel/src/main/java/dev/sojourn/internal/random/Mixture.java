package dev.sojourn.internal.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** One of several laws, chosen afresh for each value. */
final class Mixture implements Distribution {
  private final List<Distribution> parts = new ArrayList<>();
  private final Weights weights;

  /** Some weight must be above 0. */
  Mixture(List<Distribution> laws, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        parts.add(laws.get(i));
      }
    }
    this.weights = new Weights(Arrays.stream(weights).filter(weight -> weight > 0).toArray());
  }

  @Override
  public Sampler sampler(Stream stream) {
    DiscreteSampler indices = weights.chooser(stream);
    Sampler[] samplers = parts.stream().map(part -> part.sampler(stream)).toArray(Sampler[]::new);
    return Samplers.over(List.of(samplers), ends(), () -> samplers[indices.sample()].next());
  }

  @Override
  public double mean() {
    return Arrays.stream(weighted(Distribution::mean)).sum();
  }

  @Override
  public double mass(double low, double high) {
    return Math.min(1, Arrays.stream(weighted(part -> part.mass(low, high))).sum());
  }

  @Override
  public Distribution restrict(double low, double high) {
    double[] shares = weighted(part -> part.mass(low, high));
    List<Distribution> cut = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      cut.add(shares[i] > 0 ? parts.get(i).restrict(low, high) : parts.get(i));
    }
    return new Mixture(cut, shares);
  }

  private double[] weighted(ToDoubleFunction<Distribution> figure) {
    double[] terms = new double[parts.size()];
    Arrays.setAll(terms, i -> weights.share(i) * figure.applyAsDouble(parts.get(i)));
    return terms;
  }

  @Override
  public boolean exact() {
    return parts.stream().allMatch(Distribution::exact);
  }

  @Override
  public boolean ends() {
    return parts.stream().anyMatch(Distribution::ends);
  }

  @Override
  public Optional<Phases> phases() {
    Optional<Phases> all = parts.get(0).phases();
    double before = weights.share(0);
    for (int i = 1; i < parts.size() && all.isPresent(); i++) {
      Phases earlier = all.get();
      double share = before / (before + weights.share(i));
      all = parts.get(i).phases().flatMap(part -> earlier.or(part, share));
      before += weights.share(i);
    }
    return all;
  }

  @Override
  public double tailIndex() {
    return parts.stream().mapToDouble(Distribution::tailIndex).min().orElseThrow();
  }
}
