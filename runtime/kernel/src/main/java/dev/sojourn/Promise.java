package dev.sojourn;

/**
 * A {@link Pending} that the model itself completes, such as the reply to a call. {@link
 * Sim#promise} makes one. Only Sojourn implements this interface, so methods may be added.
 *
 * @param <T> what it brings, which may be null
 */
public interface Promise<T> extends Pending<T> {
  /**
   * Anywhere: gives it its value, and wakes all who wait for it.
   *
   * @return false if it was already done or cancelled, in which case nothing changes
   */
  boolean complete(T value);
}
