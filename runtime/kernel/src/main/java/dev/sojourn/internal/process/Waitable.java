package dev.sojourn.internal.process;

import java.util.List;

/** Something that processes queue for, and that can say who does when the run ends. */
interface Waitable {
  void addWaits(List<Wait> waits);

  /** The run is over: gives a {@link Wait} to any process that does without one. */
  default void finish(boolean nothingLeft) {}
}
