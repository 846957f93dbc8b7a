package dev.sojourn.internal.random;

/** MRG32k3a with one stream for each name, and in it one substream for each replication. */
final class MrgGenerator implements Generator {
  private static final long REFERENCE = 12_345;

  @Override
  public String text() {
    return "mrg32k3a";
  }

  @Override
  public Streams streams(long seed, long replication) {
    long[] substream = Mrg32k3a.substreamsOn(state(seed), replication);
    return name -> new Mrg32k3a(Mrg32k3a.streamsOn(substream, Xoshiro.hash(name)));
  }

  @Override
  public Stream start(long seed) {
    return new Mrg32k3a(state(seed));
  }

  /**
   * The recurrence is linear, so six copies of the seed would make seed 2 give twice the values of
   * seed 1. The seed is hashed instead, offset so that 12345 gives the published state.
   */
  private static long[] state(long seed) {
    Stream bits = Xoshiro.of(seed, 0, 0);
    Stream reference = Xoshiro.of(REFERENCE, 0, 0);
    long[] state = new long[6];
    for (int i = 0; i < state.length; i++) {
      long offset = bits.nextLong() - reference.nextLong();
      state[i] = 1 + Math.floorMod(REFERENCE - 1 + offset, Mrg32k3a.M2 - 1);
    }
    return state;
  }
}
