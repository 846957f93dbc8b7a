package dev.sojourn.internal.experiment.rare;

/** One sample path, as splitting sees it. */
interface Trial extends AutoCloseable {
  /**
   * Fires at least one event, and goes on while {@code low <= importance < high}.
   *
   * @return how many were fired, which is at most {@code most}
   */
  long runWithin(double low, double high, long most);

  /** Whether it has found no event left to fire. The sums are then final. */
  boolean isOver();

  double now();

  /** How near the rare event is. */
  double importance();

  /** The running sum that the rare event adds to, such as the drops. */
  double numerator();

  /** The running sum that it is a share of, such as the arrivals. */
  double denominator();

  /** A trial in the same state, with a future of its own that follows from the number. */
  Trial branch(long number);

  @Override
  void close();
}
