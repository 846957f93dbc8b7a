package dev.sojourn.internal.random;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Blackman and Vigna's xoshiro256++. It is a stream itself, not wrapped in one, so that a draw
 * follows one pointer and a new stream is one small object.
 */
final class Xoshiro extends Stream {
  static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private long s0;
  private long s1;
  private long s2;
  private long s3;
  private ZigguratSampler.@Nullable Exponential exponentials;
  private ZigguratSampler.@Nullable NormalizedGaussian normals;

  /** The next exponential; NaN until a sampler asks for one to be kept. */
  private double ahead = Double.NaN;

  private int seedings;

  Xoshiro(long s0, long s1, long s2, long s3) {
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.s3 = s3;
  }

  /** Distinct triples give distinct states, and no state is all zero. */
  static Xoshiro of(long seed, long replication, long name) {
    long a = mix(seed);
    long b = mix(a ^ replication);
    long s0 = mix(b ^ name);
    long s1 = mix(b + s0);
    long s2 = mix(a + s1);
    return new Xoshiro(s0, s1, s2, mix(s2));
  }

  /** Sixty-four bits that stand for one stream, to seed other generators with. */
  static long key(long seed, long replication, String name) {
    return of(seed, replication, hash(name)).nextLong();
  }

  /** A 64-bit hash, since {@code hashCode} gives names as plain as "Aa" and "BB" one value. */
  static long hash(String name) {
    long hash = name.length();
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0xd1342543de82ef95L;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  /** One step of SplitMix64, a bijection. */
  static long mix(long value) {
    long z = value + GOLDEN;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public double exponential() {
    return ExponentialLayers.contains(Long.rotateLeft(s0 + s3, 23) + s0)
        ? ExponentialLayers.value(nextLong())
        : exponentialAtEdge();
  }

  private double exponentialAtEdge() {
    if (exponentials == null) {
      exponentials = ZigguratSampler.Exponential.of(this);
    }
    return exponentials.sample();
  }

  @Override
  public double normal() {
    if (normals == null) {
      normals = ZigguratSampler.NormalizedGaussian.of(this);
    }
    return normals.sample();
  }

  /** Keeps one value ahead, so that choosing the next event does not wait for the generator. */
  void drawAhead() {
    ahead = Double.isNaN(ahead) ? exponential() : ahead;
  }

  double exponentialAhead() {
    double value = ahead;
    ahead = exponential();
    return value;
  }

  /**
   * The same answer as {@code uniform() < p}, but sooner: a wrong guess at a branch waits for it.
   */
  @Override
  public boolean bernoulli(double p) {
    return ((nextLong() >>> 11) | 1) < (long) Math.ceil(p * 0x1p53);
  }

  @Override
  public void reseed(long number) {
    long bits = mix(s0 ^ mix(number)) + s1;
    s0 = mix(bits);
    s1 = mix(s0 ^ s2);
    s2 = mix(s1 ^ s3);
    s3 = mix(s2 + bits);
    ahead = Double.isNaN(ahead) ? ahead : exponential();
    seedings++;
  }

  /** It changes when values drawn in advance are no longer this stream's. */
  int seedings() {
    return seedings;
  }

  @Override
  public long nextLong() {
    long a = s0;
    long b = s1;
    long c = s2 ^ a;
    long d = s3;
    long result = Long.rotateLeft(a + d, 23) + a;
    d ^= b;
    s0 = a ^ d;
    s1 = b ^ c;
    s2 = c ^ (b << 17);
    s3 = Long.rotateLeft(d, 45);
    return result;
  }
}
