package dev.sojourn;

/**
 * A {@link Tally} for each key. It gives the metrics {@code name[key]}, and {@code name[all]} for
 * all the keys together. Declare a field, and Sojourn fills it in. Only Sojourn implements this
 * interface, so methods may be added.
 *
 * <pre>
 * Tallies&lt;Kind&gt; waits;
 *
 * waits.add(patient.kind, sim.now() - patient.createdAt());
 * </pre>
 *
 * @param <K> an enum, each of whose constants has a metric; or a string, a number or a record, each
 *     value of which has one from its first use
 */
public interface Tallies<K> {
  /** Records one finite observation under a key. */
  void add(K key, double value);
}
