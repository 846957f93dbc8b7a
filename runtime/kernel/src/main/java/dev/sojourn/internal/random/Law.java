package dev.sojourn.internal.random;

import dev.sojourn.internal.copy.Shared;
import java.util.Optional;

/** A law with all its arguments known. Immutable, so threads share it. */
public interface Law extends Shared {
  /** A new sampler; a {@code sequence} or {@code cycle} starts from its first value. */
  Sampler sampler(Stream stream);

  /** The mean: NaN if it is unknown or undefined, and infinite for some heavy tails. */
  double mean();

  /** The order from which its moments do not exist; infinite if they all do. */
  double tailIndex();

  /**
   * The index of the Pareto law that it resembles among the values that are exceeded with this
   * small chance; infinite if it cannot tell. A lognormal law has every moment, and a low index
   * here.
   */
  double tailIndexAt(double chance);

  /** The probability of a value below 0. */
  double negativeShare();

  /** Whether it is exponential, so that what is left of a value follows the same law. */
  boolean isMemoryless();

  /** Whether the values run out. */
  boolean ends();

  /** The values of a constant, a sequence or a cycle; none for any other law. */
  double[] fixedValues();

  /** The law in canonical form, which parses to the same law. */
  String text();

  /** The phase-type form, if the law is built from exponentials. */
  Optional<Phases> phases();
}
