package dev.sojourn.internal.copy;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Copies a plain {@code ArrayList}, the commonest collection, as an array is copied. */
final class ListCopier extends CopyRoutine implements Copier {
  @Override
  public Object create(Object original, DeepCopy copy) {
    return new ArrayList<>();
  }

  @Override
  public int references(Object original) {
    return ((ArrayList<?>) original).size();
  }

  @Override
  public CopyRoutine routine() {
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // The twin gets the twins of the original's elements.
  Object copy(Object from, @Nullable Object to, Twins twins, int holder, int link, int depth) {
    ArrayList<?> elements = (ArrayList<?>) from;
    ArrayList<@Nullable Object> twin =
        to == null ? new ArrayList<>(elements.size()) : (ArrayList<@Nullable Object>) to;
    int number = twins.enter(twin, holder, link);
    int first = twins.firstLink(number);
    int end = twins.index.endOfLinks(number);
    boolean isWhole = true;
    for (int i = 0; i < elements.size(); i++) {
      Object element = elements.get(i);
      int at = first + i < end ? first + i : ObjectIndex.SPARE_LINK;
      Object copied = element == null ? null : twins.of(element, number, at, depth);
      isWhole &= copied != null || element == null;
      twin.add(copied);
    }
    if (!isWhole) {
      // It has been postponed, and will be filled from the start.
      twin.clear();
    }
    return twin;
  }
}
