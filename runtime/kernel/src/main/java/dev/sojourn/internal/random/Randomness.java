package dev.sojourn.internal.random;

import java.io.Serializable;
import java.util.List;

/**
 * All that decides the random numbers of an experiment.
 *
 * @param inversion whether to draw by inversion; both halves of an antithetic pair need it
 */
public record Randomness(String generator, long seed, boolean inversion) implements Serializable {
  /** The name of the default generator. */
  public static final String DEFAULT = "xoshiro256++";

  /** Refuses an unknown generator, or a seed that would stall it. */
  public Randomness {
    find(generator).check(seed);
  }

  /** The default generator with the fastest samplers. */
  public static Randomness of(long seed) {
    return new Randomness(DEFAULT, seed, false);
  }

  /** The streams of one replication. Antithetic ones invert, and use 1 - u for u. */
  public Streams streams(long replication, boolean antithetic) {
    Streams plain = find(generator).streams(seed, replication);
    return inversion || antithetic ? new Inverting(plain, antithetic) : plain;
  }

  private record Inverting(Streams plain, boolean mirrored) implements Streams {
    @Override
    public Stream stream(String name) {
      return InvertingStream.of(plain.stream(name), mirrored);
    }

    @Override
    public Stream stream(long key) {
      return InvertingStream.of(plain.stream(key), mirrored);
    }
  }

  /** What a user should know before trusting results drawn this way. */
  public List<String> warnings() {
    return find(generator).warnings();
  }

  private static Generator find(String generator) {
    return generator.equals(DEFAULT) ? new XoshiroGenerator() : Generator.parse(generator);
  }
}
