package dev.sojourn.internal.random;

/**
 * Blackman and Vigna's xoroshiro128++, for an entity's own stream. Each process has one, so it is
 * half the size of the default generator, and loses nothing by that: its seed has 64 bits anyway.
 */
public class EntityStream extends Stream {
  private long s0;
  private long s1;

  EntityStream(long s0, long s1) {
    this.s0 = s0;
    this.s1 = s1;
  }

  /** Takes over from another. */
  protected EntityStream(EntityStream other) {
    this(other.s0, other.s1);
  }

  /** Seeded by two steps of SplitMix64, as its authors advise. They are never both zero. */
  static EntityStream of(long bits) {
    return new EntityStream(Xoshiro.mix(bits), Xoshiro.mix(bits + Xoshiro.GOLDEN));
  }

  @Override
  public final double exponential() {
    long next = Long.rotateLeft(s0 + s1, 17) + s0;
    return ExponentialLayers.contains(next)
        ? ExponentialLayers.value(nextLong())
        : super.exponential();
  }

  @Override
  public final void reseed(long number) {
    long bits = Xoshiro.mix(s0 ^ Xoshiro.mix(number)) + s1;
    s0 = Xoshiro.mix(bits);
    s1 = Xoshiro.mix(bits + Xoshiro.GOLDEN);
  }

  @Override
  public final long nextLong() {
    long a = s0;
    long b = s1;
    long result = Long.rotateLeft(a + b, 17) + a;
    b ^= a;
    s0 = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
    s1 = Long.rotateLeft(b, 28);
    return result;
  }
}
