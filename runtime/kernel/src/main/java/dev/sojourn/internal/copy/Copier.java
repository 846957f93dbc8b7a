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

  /** How many twins filling it will ask for, where that is cheap to tell. */
  default int references(Object original) {
    return 0;
  }

  /** What takes the place of {@link #fill}, and of both steps while the stack has room. */
  default @Nullable CopyRoutine routine() {
    return null;
  }

  /** Whether {@link #fill} is its second step. */
  default boolean fills() {
    return false;
  }

  /** Gives the twin its content. It is called again if it, or a part, was postponed. */
  default void fill(Object original, Object twin, DeepCopy copy) {}

  /** Whether a twin still works, now that what lies deep within its parts is whole too. */
  default boolean isSound(Object twin) {
    return true;
  }
}
