package dev.sojourn.internal.bind;

import dev.sojourn.Rng;
import dev.sojourn.internal.random.Stream;

/** The {@link Rng} that a model sees. */
public final class StreamRng implements Rng {
  private final Stream stream;

  /** Draws from this stream. */
  public StreamRng(Stream stream) {
    this.stream = stream;
  }

  @Override
  public double uniform() {
    return stream.uniform();
  }

  @Override
  public double uniform(double min, double max) {
    return min + (max - min) * stream.uniform();
  }

  @Override
  public int uniformInt(int min, int max) {
    return min + stream.pick(max - min + 1);
  }

  @Override
  public boolean bernoulli(double p) {
    return stream.bernoulli(p);
  }

  @Override
  public int discrete(double... weights) {
    return stream.choose(weights);
  }

  @Override
  public double expMean(double mean) {
    return mean * stream.exponential();
  }

  @Override
  public double expRate(double rate) {
    return stream.exponential() / rate;
  }

  @Override
  public double normal(double mean, double sd) {
    return mean + sd * stream.normal();
  }
}
