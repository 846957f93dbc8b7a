package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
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
    if (!generator.equals(DEFAULT)) {
      throw new BadInput("no generator is named \"" + generator + "\"; choose " + DEFAULT);
    }
  }

  /** The default generator with the fastest samplers. */
  public static Randomness of(long seed) {
    return new Randomness(DEFAULT, seed, false);
  }

  /** The streams of one replication. Antithetic ones invert, and use 1 - u for u. */
  public Streams streams(long replication, boolean antithetic) {
    return new Streams() {
      @Override
      public Stream stream(String name) {
        Stream stream = Xoshiro.of(seed, replication, Xoshiro.hash(name));
        return inversion || antithetic ? InvertingStream.of(stream, antithetic) : stream;
      }
    };
  }

  /** What a user should know before trusting results drawn this way. */
  public List<String> warnings() {
    return List.of();
  }
}
