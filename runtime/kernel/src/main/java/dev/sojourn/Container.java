package dev.sojourn;

import dev.sojourn.internal.lifecycle.Suspends;

/**
 * An amount, such as fuel, that processes put and take in lumps. Each of its two lines is served in
 * order, so a small request never overtakes a large one. Declare a field, perhaps with {@link
 * Stock}, and Sojourn fills it in. Only Sojourn implements this interface, so methods may be added.
 */
public interface Container {
  /** In a process: adds an amount, waiting until all of it fits. */
  @Suspends
  void put(double amount);

  /** In a process: adds an amount, or returns false if it did not fit within the time-out. */
  @Suspends
  boolean put(double amount, double timeout);

  /** In a process: removes an amount, waiting until all of it is there. */
  @Suspends
  void take(double amount);

  /** In a process: removes an amount, or returns false if it was not there within the time-out. */
  @Suspends
  boolean take(double amount, double timeout);

  /** Anywhere: adds an amount, or returns false if that would mean waiting. */
  boolean offer(double amount);

  /** Anywhere: removes an amount, or returns false if that would mean waiting. */
  boolean poll(double amount);

  /** How much it holds. */
  double level();

  /** The most that it can hold; infinite by default. */
  double capacity();

  /** How many processes wait, to put or to take. */
  int waiting();
}
