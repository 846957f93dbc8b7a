package dev.sojourn;

/**
 * Something that will happen. Making one does not wait; {@link Sim#race}, {@link Sim#awaitAny},
 * {@link Sim#awaitAll} and {@link Sim#awaitCount} do. Only Sojourn implements this interface, so
 * methods may be added.
 *
 * <pre>
 * Pending&lt;?&gt; turn = sim.request(counter);
 * if (sim.race(turn, soldOut.next(), sim.timer(5)) != turn) return;
 * </pre>
 *
 * @param <T> what it brings
 */
public interface Pending<T> {
  /** Whether it has happened, and has not been given back. */
  boolean isDone();

  /** Whether it will never be done: it was cancelled, or its resource turned it away. */
  boolean isCancelled();

  /** What it brought. The run fails if it is not done. */
  T value();

  /**
   * Calls it off. A request leaves its line, or gives back its units or its item, and a spawned
   * entity is aborted. Anything else that is done stays so.
   */
  void cancel();
}
