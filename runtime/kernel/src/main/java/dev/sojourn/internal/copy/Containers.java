package dev.sojourn.internal.copy;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Spliterator;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Makes an empty collection or map that will behave as a given one does. */
final class Containers {
  private static final Set<Class<?>> PLAIN =
      Set.of(
          ArrayList.class,
          ArrayDeque.class,
          LinkedList.class,
          LinkedHashSet.class,
          Vector.class,
          Stack.class,
          IdentityHashMap.class,
          WeakHashMap.class,
          ConcurrentLinkedQueue.class,
          ConcurrentLinkedDeque.class,
          CopyOnWriteArrayList.class,
          CopyOnWriteArraySet.class);
  private static final Set<Class<?>> SORTED =
      Set.of(
          TreeMap.class,
          TreeSet.class,
          PriorityQueue.class,
          ConcurrentSkipListMap.class,
          ConcurrentSkipListSet.class);
  private static final Set<Class<?>> HASHED =
      Set.of(HashMap.class, HashSet.class, ConcurrentHashMap.class);
  private static final Set<Class<?>> BOUNDED =
      Set.of(ArrayBlockingQueue.class, LinkedBlockingQueue.class, LinkedBlockingDeque.class);

  private Containers() {}

  interface Maker {
    /** What it gives may still hold the original's elements, which the caller clears. */
    Object empty(Object original, @Nullable Comparator<?> order);
  }

  /** For a class whose nearest class in the JDK is {@code base}; empty if that is no container. */
  static Optional<Maker> maker(Class<?> type, Class<?> base) {
    return Optional.ofNullable(find(type, base));
  }

  private static @Nullable Maker find(Class<?> type, Class<?> base) {
    if (type == LinkedHashSet.class) {
      return (original, order) -> new LinkedHashSet<>();
    }
    // Only a clone has the order of access, or the type of the keys.
    if (base == LinkedHashMap.class) {
      return (original, order) -> ((LinkedHashMap<?, ?>) original).clone();
    }
    if (base == EnumMap.class) {
      return (original, order) -> ((EnumMap<?, ?>) original).clone();
    }
    if (EnumSet.class.isAssignableFrom(base)) {
      return (original, order) -> ((EnumSet<?>) original).clone();
    }
    if (PLAIN.contains(base)) {
      Constructor<?> plain = Classes.inheriting(type, base);
      return (original, order) -> make(plain);
    }
    if (SORTED.contains(base)) {
      Constructor<?> sorted = Classes.inheriting(type, base, Comparator.class);
      return (original, order) -> make(sorted, new Object[] {order});
    }
    if (base == PriorityBlockingQueue.class) {
      Constructor<?> sorted = Classes.inheriting(type, base, int.class, Comparator.class);
      return (original, order) -> make(sorted, 1, order);
    }
    if (HASHED.contains(base) || BOUNDED.contains(base)) {
      Constructor<?> sized = Classes.inheriting(type, base, int.class);
      return (original, order) -> make(sized, capacity(original));
    }
    return null;
  }

  private static int capacity(Object container) {
    if (container instanceof BlockingQueue<?> queue) {
      return queue.size() + queue.remainingCapacity();
    }
    // The order of a hash table follows from its length, and its spliterator halves that.
    Set<?> keys = container instanceof Map<?, ?> map ? map.keySet() : (Set<?>) container;
    Spliterator<?> range = keys.spliterator();
    int length = 1;
    while (range.trySplit() != null) {
      length *= 2;
    }
    if (container instanceof ConcurrentHashMap<?, ?>) {
      // It takes a number of elements, and makes the table half as long again.
      return length == 1 ? 8 : length / 2;
    }
    return length == 1 && keys.isEmpty() ? plannedLength(container) : length;
  }

  /** A table that was never used has no length yet, but its serial form starts with the plan. */
  private static int plannedLength(Object table) {
    if (!Classes.isJdks(table.getClass())) {
      return 16;
    }
    int[] first = {0};
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          public void writeInt(int value) {
            first[0] = first[0] == 0 ? value : first[0];
          }
        }) {
      out.writeObject(table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return first[0];
  }

  private static Object make(Constructor<?> constructor, @Nullable Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(constructor.toString(), e);
    }
  }
}
