package dev.sojourn;

/**
 * Observations whose mean is a metric, under the field's name. Declare a field, or an array, and
 * Sojourn fills it in. Only Sojourn implements this interface, so methods may be added.
 */
public interface Tally {
  /** Records one finite observation. */
  void add(double value);
}
