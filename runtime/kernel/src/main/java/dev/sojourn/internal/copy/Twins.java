package dev.sojourn.internal.copy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The twins that one copy has made, by the numbers of an {@link ObjectIndex}. An object that has
 * left the run is not reached, and gets none.
 */
final class Twins {
  final ObjectIndex index;

  /** Takes over where a link is wrong, the class is no ordinary one, or the depth is spent. */
  private final CopyRoutine detour;

  private @Nullable Object[] byNumber;
  private int count;

  Twins(ObjectIndex index, CopyRoutine detour) {
    this.index = index;
    this.detour = detour;
    byNumber = new Object[index.objects.length];
  }

  /** Call it when the index has given out a new number. */
  void admit(int number) {
    if (number == byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, index.objects.length);
    }
  }

  /** The index of the finished copy. */
  ObjectIndex asIndex() {
    return new ObjectIndex(index, byNumber);
  }

  int count() {
    return count;
  }

  @Nullable Object get(int number) {
    return byNumber[number];
  }

  void put(int number, Object twin, int holder) {
    byNumber[number] = twin;
    index.reached(number, holder, ++count);
  }

  /** The twin of an object to which the link may lead; null if it is postponed. */
  @Nullable Object of(Object original, int holder, int link, int depth) {
    Object twin = linked(original, link);
    return twin != null
        ? twin
        : routine(original, link, depth).copy(original, null, this, holder, link, depth - 1);
  }

  // The rest is for written routines, and is small enough to become part of them.

  /** The twin of an object, if it has one and the link leads to it. */
  @Nullable Object linked(Object original, int link) {
    int number = index.links[link];
    return index.objects[number] == original ? byNumber[number] : null;
  }

  /** What gives the twin that {@link #linked} did not. */
  CopyRoutine routine(Object original, int link, int depth) {
    int number = index.links[link];
    CopyRoutine own = index.objects[number] == original ? index.classOf(number).routine : null;
    return own != null && depth > 0 ? own : detour;
  }

  /** Notes a twin unless that has been done, and gives its number. */
  int enter(Object twin, int holder, int link) {
    int number = index.links[link];
    if (byNumber[number] == null) {
      put(number, twin, holder);
    }
    return number;
  }

  int firstLink(int number) {
    return index.endOfLinks(number - 1);
  }
}
