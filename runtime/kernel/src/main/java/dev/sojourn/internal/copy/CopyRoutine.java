package dev.sojourn.internal.copy;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Makes and fills a twin in one step, depth first. It suits what runs none of the user's code. */
abstract class CopyRoutine {
  /**
   * Gives the twin of an object, filled.
   *
   * @param to the twin, if it has been made
   * @param holder the number of the object that refers to it
   * @param link the place in {@link ObjectIndex#links} that has its number
   * @param depth how many objects deep it may go, before it leaves the rest for later
   */
  abstract @Nullable Object copy(
      Object from, @Nullable Object to, Twins twins, int holder, int link, int depth);

  /** The class for which {@link RoutineWriter} wrote a subclass. */
  static Class<?> subject(MethodHandles.Lookup written) throws IllegalAccessException {
    return MethodHandles.classData(written, "_", Class.class);
  }
}
