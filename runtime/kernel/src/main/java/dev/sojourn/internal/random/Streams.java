package dev.sojourn.internal.random;

/** The streams of one replication. */
public interface Streams {
  /** A new stream, at its start. It depends on the seed, the replication and the name only. */
  Stream stream(String name);

  /**
   * The own stream of an entity, whose name is too often needed to be spelt out: see {@link
   * Lineage}.
   */
  default Stream stream(long key) {
    return stream("entity/".concat(Long.toHexString(key)));
  }
}
