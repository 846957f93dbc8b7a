package dev.sojourn.internal.random;

/**
 * Stands for one stream after another, so that a sampler which is costly to make serves them all.
 */
final class SwitchedStream extends Stream {
  @SuppressWarnings("NullAway.Init") // Set before each use.
  Stream target;

  @Override
  public long nextLong() {
    return target.nextLong();
  }

  @Override
  public double uniform() {
    return target.uniform();
  }

  @Override
  public boolean bernoulli(double p) {
    return target.bernoulli(p);
  }

  @Override
  public int pick(int n) {
    return target.pick(n);
  }

  @Override
  public double exponential() {
    return target.exponential();
  }

  @Override
  public double normal() {
    return target.normal();
  }

  @Override
  public boolean inverts() {
    return target.inverts();
  }

  /** Each target is reseeded as the stream that it is. */
  @Override
  public void reseed(long number) {}
}
