package dev.sojourn.internal.kernel;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Warns of a guard or a speed that reads the clock, which moves while nobody asks them. */
final class ClockReaders implements BiConsumer<String, String> {
  private final Kernel kernel;
  private final @Nullable BiConsumer<String, String> other;

  private ClockReaders(Kernel kernel) {
    this.kernel = kernel;
    other = kernel.peekWatcher;
  }

  /** Asks the guards and speeds, and watches them do it. */
  static void refresh(Kernel kernel) {
    ClockReaders readers = new ClockReaders(kernel);
    kernel.peekWatcher = readers;
    try {
      kernel.refresh();
    } finally {
      kernel.peekWatcher = readers.other;
    }
  }

  @Override
  public void accept(String act, String fix) {
    if (other != null) {
      other.accept(act, fix);
    }
  }

  void clockWasRead() {
    // One is enough, and a large family would walk the stack for each of its copies.
    kernel.peekWatcher = other;
    if (other == null && kernel.clocks.stream().noneMatch(Clock::followsTime)) {
      String generated = kernel.getClass().getNestHost().getName();
      List<StackTraceElement> frames = RunFailure.usersFrames(new Throwable(), generated);
      warn(frames.isEmpty() ? "a guard or a speed" : frames.get(0).getMethodName() + "()");
    }
  }

  private void warn(String method) {
    kernel.warn(
        method
            + " reads the clock, but guards and speeds are asked only after events, and hold in"
            + " between; use @Source(rates = ...), change a @State field from sim.after, or give the"
            + " model a step and an @OnTick method, after which they are asked too");
  }
}
