package dev.sojourn.internal.copy;

import org.jspecify.annotations.Nullable;

/** What cannot be copied field by field, such as a place in a file, and knows another way. */
public interface SelfCopying {
  /**
   * The copy; null if a part that it asked {@code copy} for is not ready, and it must be asked
   * again.
   */
  @Nullable Object copy(DeepCopy copy);
}
