package dev.sojourn.internal.copy;

import org.jspecify.annotations.Nullable;

/** Copies what is fixed when it is made: it is made again from its parts, or shared if they are. */
abstract class ValueCopier implements Copier {
  abstract @Nullable Object[] parts(Object original);

  abstract Object make(Object original, @Nullable Object[] parts);

  /** Whether making it looks into the parts, which must then be whole. */
  abstract boolean readsParts();

  @Override
  public final @Nullable Object create(Object original, DeepCopy copy) {
    @Nullable Object[] parts = parts(original);
    @Nullable Object[] twins = copy.parts(parts);
    if (twins == parts) {
      return original;
    }
    return twins == null || (readsParts() && !copy.areReady(twins)) ? null : make(original, twins);
  }
}
