package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;

/** x(n) = x(n - j) + x(n - k) mod 2^32. The seed is spread over the first k values. */
record LaggedFibonacci(int j, int k) implements Recurrence {
  private static final BigInteger MODULUS = BigInteger.ONE.shiftLeft(Integer.SIZE);

  @Override
  public String text() {
    return "laggedFibonacci(j=" + j + ", k=" + k + ")";
  }

  @Override
  public BigInteger modulus() {
    return MODULUS;
  }

  @Override
  public Supplier<BigInteger> start(long seed) {
    int[] recent = new SplitMix64(seed).ints(k).toArray();
    // With no odd value the lowest bit would stay 0 for ever.
    recent[0] |= 1;
    return new Supplier<>() {
      private int oldest;

      @Override
      public BigInteger get() {
        recent[oldest] += recent[(oldest + k - j) % k];
        int value = recent[oldest];
        oldest = (oldest + 1) % k;
        return BigInteger.valueOf(Integer.toUnsignedLong(value));
      }
    };
  }

  @Override
  public Optional<String> stall(long seed) {
    return Optional.empty();
  }
}
