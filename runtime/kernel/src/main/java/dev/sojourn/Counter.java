package dev.sojourn;

/**
 * Counts something of your own: successes, bits, collisions. It gives the metrics {@code
 * name.count} and {@code name.rate}, the count per unit of time. Unlike a sum kept in a field, they
 * leave out the warm-up and work with every method of estimation. Declare a field, or an array, and
 * Sojourn fills it in. Only Sojourn implements this interface, so methods may be added.
 *
 * <pre>
 * Counter bits;
 *
 * &#64;OnDeparture("link")
 * void delivered(Packet packet) { bits.add(packet.length); }
 * </pre>
 */
public interface Counter {
  /** Counts 0 or more. */
  void add(long amount);

  /** Adds a real amount, such as a cost or a volume: finite, and 0 or more. */
  void add(double amount);
}
