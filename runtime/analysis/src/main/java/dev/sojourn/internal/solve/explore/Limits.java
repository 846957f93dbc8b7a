package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.solve.state.StateStore;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the search within two million states, and within memory. */
public final class Limits {
  public static final int MOST_STATES = 2_000_000;

  private static final int MOST_BYTES = 1 << 30;
  private static final String FIX =
      "; give each station a capacity and each variable a bound, or make them smaller";

  private Limits() {}

  static int checked(int state, Explorer explorer) {
    StateStore store = explorer.store();
    if (store.size() > MOST_STATES) {
      throw new Refusal("it has more than two million states" + growth(explorer) + FIX);
    } else if (store.bytesUsed() > MOST_BYTES) {
      throw new Refusal("its states fill more than a gigabyte" + growth(explorer) + FIX);
    }
    return state;
  }

  /** Runs work that owns all it allocates, so that running out of memory can be reported. */
  public static <T> T inMemory(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw new Refusal(
          "it has too many states for the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB that java may use (-Xmx), and perhaps more than two million"
              + FIX);
    }
  }

  /** The search is breadth first, so the last state shows what has gone furthest. */
  private static String growth(Explorer explorer) {
    Map<String, String> last = explorer.label(explorer.store().size() - 1);
    last.entrySet().removeAll(explorer.label(0).entrySet());
    return ", the furthest found having " + Labels.brief(last);
  }
}
