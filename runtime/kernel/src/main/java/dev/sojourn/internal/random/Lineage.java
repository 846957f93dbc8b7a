package dev.sojourn.internal.random;

/**
 * Names the entities that come from one source: the first, the second and so on. A name is 64 bits,
 * from which those of the entity's children follow in the same way.
 */
public final class Lineage {
  private final long key;
  private long born;

  public Lineage(String source) {
    key = Xoshiro.hash(source);
  }

  /** The name of the entity that has this place among the children of another. */
  public static long child(long parent, long place) {
    return Xoshiro.mix(parent + place * Xoshiro.GOLDEN);
  }

  public long next() {
    return child(key, ++born);
  }
}
