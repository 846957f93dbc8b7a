package dev.sojourn.internal.random.teaching;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The states that follow from applying one step again and again. */
final class Orbit implements Supplier<BigInteger> {
  private final UnaryOperator<BigInteger> step;
  private BigInteger state;

  Orbit(BigInteger seed, UnaryOperator<BigInteger> step) {
    this.state = seed;
    this.step = step;
  }

  @Override
  public BigInteger get() {
    state = step.apply(state);
    return state;
  }

  /** Says where the orbit sticks, if it does within so many steps. */
  Optional<String> sticksWithin(int steps) {
    for (int i = 0; i <= steps; i++) {
      BigInteger before = state;
      if (get().equals(before)) {
        String when =
            i == 0 ? "starts at " : i == 1 ? "after 1 step is " : "after " + i + " steps is ";
        return Optional.of("its state " + when + state + ", which leads only to itself");
      }
    }
    return Optional.empty();
  }
}
