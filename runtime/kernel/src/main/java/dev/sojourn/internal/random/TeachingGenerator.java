package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.teaching.Recurrence;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Feeds a simulation from a textbook recurrence, by inversion, so that its flaws show. */
record TeachingGenerator(Recurrence rule) implements Generator {
  @Override
  public String text() {
    return rule.text();
  }

  @Override
  public Optional<Recurrence> recurrence() {
    return Optional.of(rule);
  }

  @Override
  public void check(long seed) {
    Optional<String> stall = rule.stall(seed);
    if (stall.isPresent()) {
      OptionalLong live = rule.liveSeed(1);
      throw new BadInput(
          "seed "
              + seed
              + " would stall "
              + text()
              + ": "
              + stall.get()
              + (live.isPresent()
                  ? "; try --seed " + live.getAsLong()
                  : "; every seed tried does, so change the generator's arguments"));
    }
  }

  @Override
  public List<String> warnings() {
    return List.of(
        text()
            + " is a generator for teaching: its values may be correlated and its streams may"
            + " overlap, so results and their intervals may be wrong; for real work use "
            + Randomness.DEFAULT);
  }

  @Override
  public Streams streams(long seed, long replication) {
    return name -> stream(rule.branch(seed, Xoshiro.key(seed, replication, name)));
  }

  @Override
  public Stream start(long seed) {
    return stream(rule.start(seed));
  }

  private Stream stream(Supplier<BigInteger> outputs) {
    Stream uniforms =
        new Stream() {
          @Override
          public double uniform() {
            return Math.min(1 - 0x1p-53, Math.max(0x1p-53, rule.uniform(outputs)));
          }

          @Override
          public long nextLong() {
            return ((long) (uniform() * 0x1p32) << 32) | (long) (uniform() * 0x1p32);
          }
        };
    return InvertingStream.of(uniforms, false);
  }
}
