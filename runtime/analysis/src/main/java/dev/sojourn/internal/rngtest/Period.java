package dev.sojourn.internal.rngtest;

import dev.sojourn.internal.random.teaching.Congruential;
import java.math.BigInteger;
import java.util.List;

/**
 * The period check of a congruential generator.
 *
 * @param length the cycle that the seed falls into
 * @param best the longest cycle for this modulus, and for c = 0 if that is the generator's c
 * @param unmet the conditions for a full period that do not hold
 * @param verdict a failure if the sample went round the cycle
 */
public record Period(BigInteger length, BigInteger best, List<String> unmet, Verdict verdict) {
  static Period of(Congruential generator, long seed, int samples) {
    BigInteger length = generator.period(seed);
    return new Period(
        length,
        generator.bestPeriod(),
        generator.unmetConditions(),
        length.compareTo(BigInteger.valueOf(samples)) < 0 ? Verdict.FAIL : Verdict.PASS);
  }

  /** Whether the cycle holds every value below the modulus. */
  public boolean full() {
    return unmet.isEmpty();
  }

  /** The finding in words. */
  public String explanation() {
    if (full()) {
      return "The period is " + length + ", which is full.";
    }
    return "The period is "
        + length
        + (length.equals(best) ? ", the longest possible with c = 0" : ", of a possible " + best)
        + ". It is not full: "
        + String.join("; ", unmet)
        + ".";
  }
}
