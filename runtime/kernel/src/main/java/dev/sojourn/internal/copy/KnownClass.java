package dev.sojourn.internal.copy;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that the copies of a model have met, with all that a copy asks about its objects. */
final class KnownClass {
  private static final int FEW = 8;

  final Class<?> type;

  /** Counts from 0, in the order of meeting. */
  final int number;

  final Copier copier;
  final boolean isShared;
  final boolean fills;
  final @Nullable CopyRoutine routine;

  private final Object[] constants;
  private final Set<Object> allConstants;

  KnownClass(Class<?> type, int number, Set<Object> allConstants) {
    this.type = type;
    this.number = number;
    this.allConstants = allConstants;
    constants = allConstants.stream().filter(object -> object.getClass() == type).toArray();
    copier = Copiers.of(type);
    isShared = copier == Copier.SHARE;
    fills = copier.fills() || copier.routine() != null;
    routine = copier.routine();
  }

  boolean isConstant(Object object) {
    if (constants.length == 0) {
      return false;
    }
    if (constants.length > FEW) {
      return allConstants.contains(object);
    }
    for (Object constant : constants) {
      if (constant == object) {
        return true;
      }
    }
    return false;
  }
}
