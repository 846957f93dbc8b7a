package dev.sojourn.internal.random;

/**
 * Names the entities that come from one source: the first, the second and so on. A name is 64 bits,
 * from which those of the entity's children follow in the same way.
 */
public final class Lineage {
  private long place;

  public Lineage(String source) {
    place = Xoshiro.hash(source);
  }

  /** The next place among the children of a source or an entity, whose name is the first place. */
  public static long step(long place) {
    return place + Xoshiro.GOLDEN;
  }

  /** The name of the child in a place. */
  public static long child(long place) {
    return Xoshiro.mix(place);
  }

  public long next() {
    place = step(place);
    return child(place);
  }
}
