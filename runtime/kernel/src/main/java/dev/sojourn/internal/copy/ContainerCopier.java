package dev.sojourn.internal.copy;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a collection or map of the JDK, or a user's subclass of one, through its public methods.
 * The twin gives its elements in the same order, unless their hash codes are their identities.
 */
final class ContainerCopier implements Copier {
  private final Containers.Maker maker;
  private final boolean sorts;
  private final boolean hashes;
  private final boolean isMap;
  private final @Nullable FieldCopier subclass;

  private ContainerCopier(Class<?> base, Containers.Maker maker, @Nullable FieldCopier subclass) {
    // Asked once, since testing an object for an interface that it lacks is slow.
    sorts =
        Stream.of(
                SortedSet.class, SortedMap.class, PriorityQueue.class, PriorityBlockingQueue.class)
            .anyMatch(sorted -> sorted.isAssignableFrom(base));
    isMap = Map.class.isAssignableFrom(base);
    hashes = isMap || Set.class.isAssignableFrom(base);
    this.maker = maker;
    this.subclass = subclass;
  }

  static Optional<Copier> of(Class<?> type, Class<?> base) {
    return Containers.maker(type, base)
        .map(
            maker -> new ContainerCopier(base, maker, type == base ? null : new FieldCopier(type)));
  }

  @Override
  public @Nullable Object create(Object original, DeepCopy copy) {
    if (original.getClass() == HashMap.class && copy.isInKernel()) {
      // The kernel depends on no table's order, and finding its length is slow.
      return new HashMap<>(4);
    }
    Comparator<?> order = sorts ? comparator(original) : null;
    Comparator<?> twin = copy.of(order);
    return order != null && twin == null ? null : maker.empty(original, twin);
  }

  @Override
  public boolean fills() {
    return true;
  }

  @Override
  public void fill(Object original, Object twin, DeepCopy copy) {
    // An overriding method may read these as the elements go in, and may change them.
    fillFields(original, twin, copy);
    if (isMap ? ((Map<?, ?>) original).isEmpty() : ((Collection<?>) original).isEmpty()) {
      return;
    }
    @Nullable Object[] own = keys(original).toArray();
    @Nullable Object[] keys = copy.parts(own);
    @Nullable Object[] values = isMap ? copy.parts(((Map<?, ?>) original).values().toArray()) : own;
    if (keys == null || values == null) {
      return;
    }
    if ((sorts || subclass != null || (hashes && keys != own)) && !copy.areReady(keys)) {
      copy.postpone();
      return;
    }
    try {
      put(twin, keys, values);
    } catch (RuntimeException e) {
      // The user's comparator or hash code met something that is not whole yet.
      copy.postpone();
      return;
    }
    if (sorts ? !isSame(keys(twin).toArray(), keys) : keys(twin).size() != keys.length) {
      copy.postpone();
    }
    fillFields(original, twin, copy);
  }

  @Override
  public boolean isSound(Object twin) {
    Collection<?> keys = keys(twin);
    return sorts || !hashes || Arrays.stream(keys.toArray()).allMatch(keys::contains);
  }

  private void fillFields(Object original, Object twin, DeepCopy copy) {
    if (subclass != null) {
      subclass.fill(original, twin, copy);
    }
  }

  @SuppressWarnings("unchecked") // The twin gets the twins of the original's elements.
  private void put(Object twin, @Nullable Object[] keys, @Nullable Object[] values) {
    if (isMap) {
      Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) twin;
      map.clear();
      for (int i = 0; i < keys.length; i++) {
        map.put(keys[i], values[i]);
      }
    } else {
      Collection<@Nullable Object> collection = (Collection<@Nullable Object>) twin;
      collection.clear();
      Collections.addAll(collection, keys);
    }
  }

  private Collection<?> keys(Object container) {
    return isMap ? ((Map<?, ?>) container).keySet() : (Collection<?>) container;
  }

  private static boolean isSame(@Nullable Object[] these, @Nullable Object[] those) {
    return Arrays.equals(these, those, (a, b) -> a == b ? 0 : 1);
  }

  private static @Nullable Comparator<?> comparator(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    if (container instanceof SortedSet<?> set) {
      return set.comparator();
    }
    if (container instanceof PriorityBlockingQueue<?> queue) {
      return queue.comparator();
    }
    return container instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }
}
