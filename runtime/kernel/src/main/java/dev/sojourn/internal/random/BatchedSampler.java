package dev.sojourn.internal.random;

/**
 * Draws a costly law some values at a time. Their arithmetic then overlaps, and stays out of the
 * event's own code. Batches start at one value, since many samplers are asked only once.
 */
final class BatchedSampler extends Sampler {
  private static final int LARGEST = 32;

  private final Xoshiro stream;
  private final Sampler source;
  private double[] values = {};
  private int next;
  private int seeding;

  private BatchedSampler(Xoshiro stream, Sampler source) {
    this.stream = stream;
    this.source = source;
  }

  /** Any other kind of stream may stand for another from one draw to the next. */
  static Sampler of(Stream stream, Sampler source) {
    return stream instanceof Xoshiro own ? new BatchedSampler(own, source) : source;
  }

  @Override
  public double next() {
    if (next == values.length || seeding != stream.seedings()) {
      refill();
    }
    return values[next++];
  }

  private void refill() {
    if (values.length < LARGEST) {
      values = new double[Math.max(1, 2 * values.length)];
    }
    source.fill(values);
    next = 0;
    seeding = stream.seedings();
  }
}
