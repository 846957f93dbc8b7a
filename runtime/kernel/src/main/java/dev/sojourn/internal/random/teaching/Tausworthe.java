package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** Bits b(i) = b(i - r) xor b(i - q), read so many at a time. The seed is the first q bits. */
record Tausworthe(int r, int q, int bits) implements Recurrence {
  @Override
  public String text() {
    return "tausworthe(r=" + r + ", q=" + q + ", bits=" + bits + ")";
  }

  @Override
  public BigInteger modulus() {
    return BigInteger.ONE.shiftLeft(bits);
  }

  @Override
  public Supplier<BigInteger> start(long seed) {
    return new Supplier<>() {
      private long register = seed;

      @Override
      public BigInteger get() {
        for (int i = 0; i < bits; i++) {
          register = (register << 1) | (((register >>> (r - 1)) ^ (register >>> (q - 1))) & 1);
        }
        return BigInteger.valueOf(register & ((1L << bits) - 1));
      }
    };
  }

  @Override
  public Optional<String> stall(long seed) {
    return seed << (Long.SIZE - q) == 0
        ? Optional.of("its first " + q + " bits are all 0, so every later bit is 0")
        : Optional.empty();
  }
}
