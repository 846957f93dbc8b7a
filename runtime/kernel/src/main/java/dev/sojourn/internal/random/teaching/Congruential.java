package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** x &larr; (ax + c) mod m. */
public record Congruential(BigInteger a, BigInteger c, BigInteger modulus) implements Recurrence {
  static final Congruential MINSTD = of(16_807, 0, Integer.MAX_VALUE);
  static final Congruential RANDU = of(65_539, 0, 1L << 31);

  static Congruential of(long a, long c, long m) {
    return new Congruential(BigInteger.valueOf(a), BigInteger.valueOf(c), BigInteger.valueOf(m));
  }

  @Override
  public String text() {
    if (equals(MINSTD) || equals(RANDU)) {
      return equals(MINSTD) ? "minstd" : "randu";
    }
    return "lcg(a=" + a + ", c=" + c + ", m=" + modulus + ")";
  }

  @Override
  public Supplier<BigInteger> start(long seed) {
    return new Orbit(state(seed), this::step);
  }

  /** Streams start at different places on the seed's own cycle, so they keep its period. */
  @Override
  public Supplier<BigInteger> branch(long seed, long key) {
    return new Orbit(jump(state(seed), BigInteger.valueOf(key >>> 1)), this::step);
  }

  @Override
  public Optional<String> stall(long seed) {
    return new Orbit(state(seed), this::step).sticksWithin(longestTail());
  }

  /** The length of the cycle that a seed falls into, found without walking it. */
  public BigInteger period(long seed) {
    BigInteger onCycle = jump(state(seed), BigInteger.valueOf(longestTail()));
    // On the cycle the step lies in the affine group mod m, whose order is m times phi(m).
    BigInteger period = modulus.multiply(modulus);
    Set<BigInteger> primes = new TreeSet<>();
    for (BigInteger prime : Factors.primes(modulus)) {
      BigInteger less = prime.subtract(BigInteger.ONE);
      period = period.divide(prime).multiply(less);
      primes.add(prime);
      primes.addAll(Factors.primes(less));
    }
    for (BigInteger prime : primes) {
      while (Factors.divides(prime, period)
          && jump(onCycle, period.divide(prime)).equals(onCycle)) {
        period = period.divide(prime);
      }
    }
    return period;
  }

  /** The longest period of any generator with this m: with c = 0 if this one has, else with any. */
  public BigInteger bestPeriod() {
    if (c.signum() != 0) {
      return modulus;
    }
    // Carmichael's function.
    BigInteger best = BigInteger.ONE;
    for (BigInteger prime : Factors.primes(modulus)) {
      BigInteger power = modulus.gcd(prime.pow(longestTail()));
      BigInteger order = power.subtract(power.divide(prime));
      if (prime.equals(BigInteger.TWO) && power.bitLength() > 3) {
        order = order.shiftRight(1);
      }
      best = best.multiply(order).divide(best.gcd(order));
    }
    return best;
  }

  /** The conditions of the Hull-Dobell theorem that fail; with none, the period is m. */
  public List<String> unmetConditions() {
    List<String> unmet = new ArrayList<>();
    BigInteger less = a.subtract(BigInteger.ONE);
    if (!c.gcd(modulus).equals(BigInteger.ONE)) {
      unmet.add(c.signum() == 0 ? "c is 0" : "c and m share the factor " + c.gcd(modulus));
    }
    for (BigInteger prime : Factors.primes(modulus)) {
      if (!Factors.divides(prime, less)) {
        unmet.add("the prime " + prime + " divides m but not a - 1 = " + less);
      }
    }
    BigInteger four = BigInteger.valueOf(4);
    if (Factors.divides(four, modulus) && !Factors.divides(four, less)) {
      unmet.add("4 divides m but not a - 1 = " + less);
    }
    return unmet;
  }

  /** No prime divides m more often than this, which bounds the steps before the cycle. */
  private int longestTail() {
    return modulus.bitLength();
  }

  private BigInteger state(long seed) {
    return BigInteger.valueOf(seed).mod(modulus);
  }

  private BigInteger step(BigInteger x) {
    return a.multiply(x).add(c).mod(modulus);
  }

  private BigInteger jump(BigInteger from, BigInteger steps) {
    BigInteger x = from;
    Congruential stride = this;
    for (int bit = 0; bit < steps.bitLength(); bit++) {
      if (steps.testBit(bit)) {
        x = stride.step(x);
      }
      stride = new Congruential(stride.a.pow(2).mod(modulus), stride.step(stride.c), modulus);
    }
    return x;
  }
}
