package dev.sojourn.internal.copy;

import org.jspecify.annotations.Nullable;

/** How the objects of one class are copied. */
interface Copier {
  /** For what never changes. */
  Copier SHARE = (original, copy) -> original;

  /**
   * Begins a copy. What can change is made empty here and filled later, which lets objects refer to
   * each other and keeps a long chain off the stack.
   *
   * @return null if it cannot be made until its parts are ready
   */
  @Nullable Object create(Object original, DeepCopy copy);

  /** Whether it has a second step. */
  default boolean fills() {
    return false;
  }

  /** Gives the twin its content. It is called again if it, or a part, was postponed. */
  default void fill(Object original, Object twin, DeepCopy copy) {}
}
