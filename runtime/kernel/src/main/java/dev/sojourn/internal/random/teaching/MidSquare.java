package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Optional;

/** Von Neumann's method: the middle digits of the square. */
record MidSquare(int digits, BigInteger modulus) implements Recurrence {
  /** Most seeds stick in the end, which is the lesson; only those that do at once are refused. */
  private static final int AT_ONCE = 20;

  MidSquare(int digits) {
    this(digits, BigInteger.TEN.pow(digits));
  }

  @Override
  public String text() {
    return "midSquare(digits=" + digits + ")";
  }

  @Override
  public Orbit start(long seed) {
    BigInteger dropped = BigInteger.TEN.pow(digits / 2);
    return new Orbit(
        BigInteger.valueOf(seed).mod(modulus), x -> x.multiply(x).divide(dropped).mod(modulus));
  }

  @Override
  public Optional<String> stall(long seed) {
    return start(seed).sticksWithin(Math.min(AT_ONCE, digits * digits));
  }
}
