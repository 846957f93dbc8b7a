package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The sum, mod 1, of the uniforms of several congruential generators that share a seed. */
record Combined(List<Congruential> parts, BigInteger modulus) implements Recurrence {
  static Combined of(List<Congruential> parts) {
    return new Combined(
        parts,
        parts.stream().map(Congruential::modulus).reduce(BigInteger.ONE, BigInteger::multiply));
  }

  @Override
  public String text() {
    return "combined(" + String.join(", ", parts.stream().map(Recurrence::text).toList()) + ")";
  }

  @Override
  public Supplier<BigInteger> start(long seed) {
    return sum(parts.stream().map(part -> part.start(seed)).toList());
  }

  @Override
  public Supplier<BigInteger> branch(long seed, long key) {
    return sum(parts.stream().map(part -> part.branch(seed, key)).toList());
  }

  private Supplier<BigInteger> sum(List<Supplier<BigInteger>> outputs) {
    List<BigInteger> scales = parts.stream().map(part -> modulus.divide(part.modulus())).toList();
    return () -> {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < outputs.size(); i++) {
        sum = sum.add(outputs.get(i).get().multiply(scales.get(i)));
      }
      return sum.mod(modulus);
    };
  }

  @Override
  public Optional<String> stall(long seed) {
    return parts.stream()
        .flatMap(part -> part.stall(seed).map(why -> "in " + part.text() + ", " + why).stream())
        .findFirst();
  }
}
