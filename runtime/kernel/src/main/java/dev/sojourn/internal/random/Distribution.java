package dev.sojourn.internal.random;

import dev.sojourn.internal.copy.Shared;
import java.util.Optional;

/**
 * What a law is, apart from how it was written.
 *
 * <p>It is an interface so that the verifier does not load every family along with the code that
 * chooses among them.
 */
interface Distribution extends Shared {
  Sampler sampler(Stream stream);

  double mean();

  /** The probability of a value from {@code low} to {@code high}, both included. */
  double mass(double low, double high);

  /** This law, given a value in a range. Needs {@link #exact()}, and some mass in the range. */
  Distribution restrict(double low, double high);

  /** Whether {@link #mass} is computed, not estimated. */
  default boolean exact() {
    return true;
  }

  default boolean ends() {
    return false;
  }

  default Optional<Phases> phases() {
    return Optional.empty();
  }

  /** See {@link Law#tailIndex}. */
  default double tailIndex() {
    return Double.POSITIVE_INFINITY;
  }
}
