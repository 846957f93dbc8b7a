package dev.sojourn.internal.kernel;

import java.util.Arrays;
import java.util.Objects;

/** Entities that have left, and that the processor has shown no code of the user's can hold. */
final class Spares {
  private Token[] stack = new Token[8];
  private int size;

  /** Set for good once a live entity may have been shown to anyone. */
  boolean closed;

  void give(Token token) {
    if (closed) {
      return;
    }
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = token;
  }

  boolean isEmpty() {
    return size == 0;
  }

  Token take() {
    return Objects.requireNonNull(stack[--size]);
  }
}
