package dev.sojourn.internal.random;

/** The streams of one replication. */
public interface Streams {
  /** A new stream, at its start. It depends on the seed, the replication and the name only. */
  Stream stream(String name);
}
