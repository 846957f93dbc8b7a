package dev.sojourn.internal.random;

import org.apache.commons.numbers.gamma.InverseErfc;

/** Makes every value a rising function of one uniform u, or of 1 - u when mirrored. */
final class InvertingStream extends Stream {
  private final Stream base;
  private final boolean mirrored;

  private InvertingStream(Stream base, boolean mirrored) {
    this.base = base;
    this.mirrored = mirrored;
  }

  static Stream of(Stream base, boolean mirrored) {
    return new InvertingStream(base, mirrored);
  }

  @Override
  public long nextLong() {
    return mirrored ? ~base.nextLong() : base.nextLong();
  }

  @Override
  public double uniform() {
    return mirrored ? 1 - base.uniform() : base.uniform();
  }

  @Override
  public int pick(int n) {
    return Math.min(n - 1, (int) (uniform() * n));
  }

  @Override
  public double exponential() {
    return -Math.log(1 - uniform());
  }

  @Override
  public double normal() {
    return -Math.sqrt(2) * InverseErfc.value(2 * uniform());
  }

  @Override
  public boolean inverts() {
    return true;
  }

  @Override
  public void reseed(long number) {
    base.reseed(number);
  }
}
