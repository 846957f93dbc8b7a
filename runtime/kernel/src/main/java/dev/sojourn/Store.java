package dev.sojourn;

import dev.sojourn.internal.lifecycle.Suspends;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Items that processes pass to each other, oldest first. Declare a field, perhaps with {@link
 * Stock}, and Sojourn fills it in. Only Sojourn implements this interface, so methods may be added.
 *
 * @param <T> the items, which are never null
 */
public interface Store<T> {
  /** In a process: adds an item, waiting for room. */
  @Suspends
  void put(T item);

  /** In a process: adds an item, or returns false if there was no room within the time-out. */
  @Suspends
  boolean put(T item, double timeout);

  /** In a process: removes the oldest item, waiting for one. */
  @Suspends
  T take();

  /** In a process: removes the oldest item, or returns null if none came within the time-out. */
  @Suspends
  @Nullable T take(double timeout);

  /** In a process: removes the oldest item that suits. Each item is tried once. */
  @Suspends
  T take(Predicate<? super T> suits);

  /** In a process: removes the oldest item that suits, or returns null after the time-out. */
  @Suspends
  @Nullable T take(Predicate<? super T> suits, double timeout);

  /**
   * Anywhere: joins the line for an item, without waiting. Cancelling the request puts back an item
   * that it has already taken.
   */
  Pending<T> request();

  /** Anywhere: the same, for the oldest item that suits. */
  Pending<T> request(Predicate<? super T> suits);

  /** Anywhere: adds an item, or returns false if there is no room. */
  boolean offer(T item);

  /** Anywhere: removes the oldest item, or returns null if there is none. */
  @Nullable T poll();

  /** How many items it holds. */
  int size();

  /** How many processes wait, to put or to take. */
  int waiting();
}
