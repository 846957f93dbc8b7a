package dev.sojourn.internal.experiment.run;

/** A running task's line to its runner. */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor NONE =
      new Monitor() {
        @Override
        public void pulse(double fraction) {}
      };

  /** Says how far the task has got. Throws {@code CancellationException} if it should give up. */
  void pulse(double fraction);
}
