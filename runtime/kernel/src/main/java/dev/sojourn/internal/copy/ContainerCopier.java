package dev.sojourn.internal.copy;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Copies a collection or map of the JDK, or a user's subclass of one, through its public methods.
 * The twin gives its elements in the same order, unless their hash codes are their identities.
 */
final class ContainerCopier implements Copier.Filling {
  private final Containers.Maker maker;
  private final @Nullable FieldCopier subclass;

  private ContainerCopier(Containers.Maker maker, @Nullable FieldCopier subclass) {
    this.maker = maker;
    this.subclass = subclass;
  }

  static Optional<Copier> of(Class<?> type, Class<?> base) {
    return Containers.maker(type, base)
        .map(maker -> new ContainerCopier(maker, type == base ? null : new FieldCopier(type)));
  }

  @Override
  public @Nullable Object create(Object original, DeepCopy copy) {
    Comparator<?> order = comparator(original);
    Comparator<?> twin = copy.of(order);
    return order != null && twin == null ? null : maker.empty(original, twin);
  }

  @Override
  public void fill(Object original, Object twin, DeepCopy copy) {
    // An overriding method may read these as the elements go in, and may change them.
    fillFields(original, twin, copy);
    @Nullable Object[] own = keys(original).toArray();
    @Nullable Object[] keys = copy.parts(own);
    @Nullable Object[] values =
        original instanceof Map<?, ?> map ? copy.parts(map.values().toArray()) : own;
    if (keys == null || values == null) {
      return;
    }
    boolean sorts =
        original instanceof SortedSet<?>
            || original instanceof SortedMap<?, ?>
            || original instanceof PriorityQueue<?>
            || original instanceof PriorityBlockingQueue<?>;
    boolean hashes = original instanceof Set<?> || original instanceof Map<?, ?>;
    if (own.length > 0
        && (sorts || subclass != null || (hashes && keys != own))
        && !copy.areReady(keys)) {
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

  private void fillFields(Object original, Object twin, DeepCopy copy) {
    if (subclass != null) {
      subclass.fill(original, twin, copy);
    }
  }

  @SuppressWarnings("unchecked") // The twin gets the twins of the original's elements.
  private static void put(Object twin, @Nullable Object[] keys, @Nullable Object[] values) {
    if (twin instanceof Map<?, ?>) {
      Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) twin;
      map.clear();
      for (int i = 0; i < keys.length; i++) {
        map.put(keys[i], values[i]);
      }
    } else {
      Collection<@Nullable Object> collection = (Collection<@Nullable Object>) twin;
      collection.clear();
      collection.addAll(Arrays.asList(keys));
    }
  }

  private static Collection<?> keys(Object container) {
    return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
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
