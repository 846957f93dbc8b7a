package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Clock;
import java.util.List;
import java.util.Map;

/** One component of a model's state. Equal situations must save as equal bytes. */
interface StateComponent {
  void save(StateCode out, Markers markers);

  /** Puts back what was saved. No handler runs, and no guard or speed is asked. */
  void restore(StateCode in, Timing timing);

  /** Asks guards and speeds, once every piece has been restored. */
  default void resume() {}

  /** Lists what runs in the state just restored, in the order in which residuals were asked for. */
  default void activities(List<Activity> active) {}

  /** Whether a clock is its own, and the law of what is due on it is no delay at all. */
  default boolean isImmediate(Clock clock) {
    return false;
  }

  /** Counts the entities that it holds now. */
  default void count(Census census) {}

  /** Describes the state just restored. */
  void label(Map<String, String> parts);
}
