package dev.sojourn.internal.random;

/** The default generator. Its period of 2^256 - 1 is so long that hashed starts never overlap. */
final class XoshiroGenerator implements Generator {
  @Override
  public String text() {
    return Randomness.DEFAULT;
  }

  @Override
  public Streams streams(long seed, long replication) {
    long base = Xoshiro.mix(Xoshiro.mix(seed) ^ replication);
    return new Streams() {
      @Override
      public Stream stream(long key) {
        return EntityStream.of(base ^ key);
      }

      @Override
      public Stream stream(String name) {
        return Xoshiro.of(seed, replication, Xoshiro.hash(name));
      }
    };
  }
}
