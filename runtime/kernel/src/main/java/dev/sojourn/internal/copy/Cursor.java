package dev.sojourn.internal.copy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/**
 * An iterator that knows its place, which those of the JDK do not tell. A method that waits gets
 * these, so that a process can be copied in the middle of a for-each loop.
 */
public final class Cursor<E> implements Iterator<E>, SelfCopying {
  private final Collection<E> source;
  private final Iterator<E> inner;

  /** What {@link #inner} goes through, if that is not the source itself. */
  private final @Nullable List<E> snapshot;

  private int place;
  private boolean mayRemove;

  private Cursor(Collection<E> source, @Nullable List<E> snapshot, Iterator<E> inner) {
    this.source = source;
    this.snapshot = snapshot;
    this.inner = inner;
  }

  /**
   * Wraps the iterator that has just been got, if it is the JDK's and goes through a collection.
   */
  public static <E> Iterator<E> of(Iterable<E> iterable, Iterator<E> fresh) {
    if (!(iterable instanceof Collection<E> source)
        || fresh == null
        || !Classes.isJdks(fresh.getClass())) {
      return fresh;
    }
    if (source instanceof CopyOnWriteArrayList<?> || source instanceof CopyOnWriteArraySet<?>) {
      List<E> snapshot = new ArrayList<>(source);
      return new Cursor<>(source, snapshot, fresh);
    }
    return new Cursor<>(source, null, fresh);
  }

  @Override
  public boolean hasNext() {
    return inner.hasNext();
  }

  @Override
  public E next() {
    E element = inner.next();
    place++;
    mayRemove = true;
    return element;
  }

  @Override
  public void remove() {
    List<E> last =
        snapshot != null && mayRemove
            ? Collections.singletonList(snapshot.get(place - 1))
            : List.of();
    inner.remove();
    last.forEach(source::remove);
    place--;
    mayRemove = false;
  }

  @Override
  @SuppressWarnings("unchecked") // The twins of the elements are of their type.
  public @Nullable Object copy(DeepCopy copy) {
    Collection<E> twin = copy.of(source);
    @Nullable Object[] elements = copy.parts((snapshot == null ? source : snapshot).toArray());
    if (twin == null || elements == null || !copy.areReady(twin) || twin.size() != source.size()) {
      return null;
    }
    if (place > elements.length) {
      throw new Uncopyable(
          source, "shrank while a process was going through it", "go through a copy of it");
    }
    // A table that hashes identities has another order in the twin, so the old order is kept.
    boolean isSameOrder =
        snapshot == null && Arrays.equals(twin.toArray(), elements, (a, b) -> a == b ? 0 : 1);
    List<E> order = isSameOrder ? null : new ArrayList<>((List<E>) Arrays.asList(elements));
    Cursor<E> cursor = new Cursor<>(twin, order, (order == null ? twin : order).iterator());
    while (cursor.place < place) {
      cursor.next();
    }
    cursor.mayRemove = mayRemove;
    return cursor;
  }
}
