package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;

/** Prime factors of numbers up to about 2^64. */
final class Factors {
  static final int CERTAINTY = 64;

  private static final int TRIED = 1000;

  private Factors() {}

  /** The distinct primes that divide n, in rising order. */
  static Set<BigInteger> primes(BigInteger n) {
    Set<BigInteger> primes = new TreeSet<>();
    BigInteger rest = n;
    for (int i = 2; i < TRIED; i++) {
      BigInteger divisor = BigInteger.valueOf(i);
      while (divides(divisor, rest)) {
        primes.add(divisor);
        rest = rest.divide(divisor);
      }
    }
    split(rest, primes);
    return primes;
  }

  static boolean divides(BigInteger divisor, BigInteger n) {
    return n.mod(divisor).signum() == 0;
  }

  private static void split(BigInteger n, Set<BigInteger> primes) {
    if (n.isProbablePrime(CERTAINTY)) {
      primes.add(n);
    } else if (!n.equals(BigInteger.ONE)) {
      BigInteger factor = n;
      for (BigInteger c = BigInteger.ONE; factor.equals(n); c = c.add(BigInteger.ONE)) {
        factor = rho(n, c);
      }
      split(factor, primes);
      split(n.divide(factor), primes);
    }
  }

  /** Pollard's rho: a factor above 1, which is n itself when this c fails. */
  private static BigInteger rho(BigInteger n, BigInteger c) {
    Orbit slow = new Orbit(BigInteger.TWO, x -> x.multiply(x).add(c).mod(n));
    Orbit fast = new Orbit(BigInteger.TWO, x -> x.multiply(x).add(c).mod(n));
    BigInteger factor = BigInteger.ONE;
    while (factor.equals(BigInteger.ONE)) {
      fast.get();
      factor = slow.get().subtract(fast.get()).gcd(n);
    }
    return factor;
  }
}
