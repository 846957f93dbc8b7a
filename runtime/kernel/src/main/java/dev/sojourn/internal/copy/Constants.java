package dev.sojourn.internal.copy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What the static fields of the classes in a run hold. There is one of each for all runs, so a copy
 * refers to it too, and {@code kind == Kind.URGENT} stays true.
 */
public final class Constants implements Shared {
  private static final ClassValue<Constants> BY_MODEL =
      new ClassValue<>() {
        @Override
        protected Constants computeValue(Class<?> model) {
          return new Constants();
        }
      };

  private final Set<Class<?>> nests = new CopyOnWriteArraySet<>();
  private final Set<String> mutable = new TreeSet<>();
  private volatile KnownClasses known = KnownClasses.NONE;

  /** How many objects the last copy had, to size the next. A stale value does no harm. */
  int usualSize = 32;

  /** Those that the copies of one model have met. */
  public static Constants of(Class<?> model) {
    return BY_MODEL.get(model);
  }

  KnownClasses known() {
    return known;
  }

  /** The static fields that can change, and so would carry one copy's events into another. */
  public synchronized List<String> mutableFields() {
    return List.copyOf(mutable);
  }

  /** Learns the constants that come with a class, unless another thread just has. */
  synchronized KnownClasses meet(Class<?> type) {
    if (known.find(type) != null) {
      return known;
    }
    Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());
    objects.addAll(known.constants);
    for (Class<?> level = type;
        !Classes.isJdks(level) && !level.isArray();
        level = level.getSuperclass()) {
      if (nests.add(level.getNestHost())) {
        for (Class<?> member : level.getNestMembers()) {
          collect(member, objects);
        }
      }
    }
    known = known.with(type, objects.size() > known.constants.size() ? objects : known.constants);
    return known;
  }

  private void collect(Class<?> type, Set<Object> objects) {
    for (Field field : type.getDeclaredFields()) {
      // Tools such as coverage agents mark what they add with a dollar sign.
      if (Modifier.isStatic(field.getModifiers())
          && !field.isSynthetic()
          && field.getName().indexOf('$') < 0
          && field.trySetAccessible()) {
        Object value = Classes.read(field, null);
        if (Classes.isUsers(type)
            && (!Modifier.isFinal(field.getModifiers()) || isMadeToChange(value))) {
          mutable.add(Classes.name(type) + "." + field.getName());
        }
        add(value, objects);
      }
    }
  }

  /** A table of constants makes constants of its elements. */
  private static void add(@Nullable Object value, Set<Object> objects) {
    if (value == null || Copiers.of(value.getClass()) == Copier.SHARE || !objects.add(value)) {
      return;
    }
    if (value instanceof Object[] array) {
      for (Object element : array) {
        add(element, objects);
      }
    } else if (isUnmodifiable(value) && value instanceof Collection<?> collection) {
      collection.forEach(element -> add(element, objects));
    } else if (isUnmodifiable(value) && value instanceof Map<?, ?> map) {
      add(map.keySet().toArray(), objects);
      add(map.values().toArray(), objects);
    }
  }

  private static boolean isMadeToChange(@Nullable Object value) {
    return value instanceof RandomGenerator
        || value instanceof StringBuilder
        || ((value instanceof Collection<?> || value instanceof Map<?, ?>)
            && !isUnmodifiable(value))
        || (value != null
            && value.getClass().getPackageName().equals("java.util.concurrent.atomic"));
  }

  private static boolean isUnmodifiable(Object value) {
    return value
        .getClass()
        .getName()
        .matches(".*(Immutable|Unmodifiable|\\$Empty|\\$Singleton|Arrays\\$).*");
  }
}
