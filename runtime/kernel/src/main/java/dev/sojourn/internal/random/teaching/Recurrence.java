package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** A generator for teaching. It is immutable: the state lives in the supplier that it starts. */
public interface Recurrence {
  /** The generator with all its arguments. */
  String text();

  /** Every output is below this. */
  BigInteger modulus();

  /** The outputs that follow a seed. */
  Supplier<BigInteger> start(long seed);

  /** Why this seed would stall the generator, if it would. */
  Optional<String> stall(long seed);

  /** The outputs of one stream of a simulation; the key stands for replication and name. */
  default Supplier<BigInteger> branch(long seed, long key) {
    return start(liveSeed(key >>> 1).orElse(seed));
  }

  /** A seed that does not stall, searching from the one given. */
  default OptionalLong liveSeed(long from) {
    for (int i = 0; i < 1000; i++) {
      long seed = from + i * 675_247L;
      if (stall(seed).isEmpty()) {
        return OptionalLong.of(seed);
      }
    }
    return OptionalLong.empty();
  }

  /** The next output over the modulus; 0 becomes half a step, since a uniform is never 0. */
  default double uniform(Supplier<BigInteger> outputs) {
    return Math.max(0.5, outputs.get().doubleValue()) / modulus().doubleValue();
  }
}
