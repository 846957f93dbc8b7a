package dev.sojourn.internal.random;

/** The streams that a branch of a run opens after it has parted from the others. */
public record BranchedStreams(Streams trunk, long number) implements Streams {
  /** Branches of branches share the one trunk, so that a deep one is no slower. */
  public static Streams of(Streams parent, long number) {
    return parent instanceof BranchedStreams branch
        ? new BranchedStreams(branch.trunk, Xoshiro.mix(branch.number) ^ number)
        : new BranchedStreams(parent, number);
  }

  @Override
  public Stream stream(String name) {
    return reseeded(trunk.stream(name));
  }

  @Override
  public Stream stream(long key) {
    return reseeded(trunk.stream(key));
  }

  private Stream reseeded(Stream stream) {
    stream.reseed(number);
    return stream;
  }
}
