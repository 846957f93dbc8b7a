package dev.sojourn;

/**
 * A table of your own, which {@code --records DIR} writes to a CSV file with the field's name.
 * Without that flag, nothing is kept. Declare a field, and Sojourn fills it in. Only Sojourn
 * implements this interface, so methods may be added.
 *
 * <pre>
 * record Visit(long id, Kind kind, double waited) {}
 *
 * Rows&lt;Visit&gt; visits;
 * </pre>
 *
 * @param <R> the record, whose components are the columns
 */
public interface Rows<R extends Record> {
  /** Adds a row, in the warm-up too. */
  void add(R row);
}
