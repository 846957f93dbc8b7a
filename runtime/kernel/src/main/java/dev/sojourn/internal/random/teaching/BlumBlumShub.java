package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** x &larr; x&sup2; mod pq. Each state gives one bit, its parity. */
record BlumBlumShub(BigInteger p, BigInteger q, BigInteger modulus) implements Recurrence {
  private static final int BITS = 32;

  @Override
  public String text() {
    return "blumBlumShub(p=" + p + ", q=" + q + ")";
  }

  @Override
  public Orbit start(long seed) {
    return new Orbit(BigInteger.valueOf(seed).mod(modulus), x -> x.multiply(x).mod(modulus));
  }

  @Override
  public Optional<String> stall(long seed) {
    BigInteger shared = BigInteger.valueOf(seed).gcd(modulus);
    // Squaring permutes the squares, so a state that ever sticks does so after one step.
    Optional<String> stuck = start(seed).sticksWithin(1);
    return stuck.isPresent() || shared.equals(BigInteger.ONE)
        ? stuck
        : Optional.of("it shares the factor " + shared + " with the modulus, " + modulus);
  }

  @Override
  public double uniform(Supplier<BigInteger> outputs) {
    long word = 0;
    for (int i = 0; i < BITS; i++) {
      word = (word << 1) | (outputs.get().testBit(0) ? 1 : 0);
    }
    return Math.max(0.5, (double) word) / (double) (1L << BITS);
  }
}
