package dev.sojourn.internal.solve.audit;

import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.StateVariable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The objects that make up a running model, in an order that is the same in every replication, and
 * what their fields hold outside the state table. The compiler cannot see that a handler assigns to
 * a parameter, a static field or a final array, so those are watched as the model runs.
 */
public final class ModelObjects {
  private final Authors authors;
  private final Set<String> stateNames = new HashSet<>();
  private final Set<String> tables = new HashSet<>();
  private final Set<Class<?>> seenTypes = new LinkedHashSet<>();
  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final List<Watch> watches = new ArrayList<>();

  private record Watch(Field field, Object owner, @Nullable Object contents) {}

  public ModelObjects(Kernel kernel) {
    authors = new Authors(kernel);
    for (StateVariable state : kernel.states()) {
      stateNames.add(lastName(state.path().declared()));
    }
    add(kernel);
    for (int i = 0; i < objects.size(); i++) {
      open(objects.get(i));
    }
  }

  /** Watches the static fields too, of all the classes that the model's code can reach. */
  public ModelObjects withStatics() {
    int opened = objects.size();
    for (Class<?> type : Reach.from(List.copyOf(seenTypes), authors)) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && field.trySetAccessible()) {
          Object value = read(field, type);
          add(value);
          watch(field, type, value);
        }
      }
    }
    for (int i = opened; i < objects.size(); i++) {
      open(objects.get(i));
    }
    return this;
  }

  /** The last part of a dotted name, without its index. */
  public static String lastName(String name) {
    String last = name.substring(name.lastIndexOf('.') + 1);
    return last.endsWith("]") ? last.substring(0, last.indexOf('[')) : last;
  }

  /** Reads a field that has been made accessible. */
  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  public boolean contains(Object object) {
    return numbers.containsKey(object);
  }

  /** The object that has the same place in another replication; any other object is itself. */
  public Object counterpart(Object object, ModelObjects other) {
    Integer number = numbers.get(object);
    return number == null || number >= other.objects.size() ? object : other.objects.get(number);
  }

  /** Whether a field is a final array of primitives, which is harmless while nothing writes it. */
  public boolean isTable(String field) {
    return tables.contains(lastName(field));
  }

  /** Refuses the model if a field outside the state table has changed. */
  public void requireUnchanged() {
    for (Watch watch : watches) {
      Object contents = contents(read(watch.field, watch.owner), false);
      if (!Objects.deepEquals(watch.contents, contents)) {
        throw new Refusal(
            nameOf(watch.field)
                + " changes as the model runs, but is a mutable field outside @State; keep what"
                + " changes in a @State field");
      }
    }
  }

  public static String nameOf(Field field) {
    return field.getDeclaringClass().getSimpleName() + "." + field.getName();
  }

  private void add(@Nullable Object object) {
    boolean isValue =
        object instanceof Enum<?> || (object != null && Authors.isJdk(leaf(object.getClass())));
    if (object != null && !isValue && numbers.putIfAbsent(object, objects.size()) == null) {
      objects.add(object);
    }
  }

  private static Class<?> leaf(Class<?> type) {
    return type.isArray() ? leaf(type.getComponentType()) : type;
  }

  private void open(Object object) {
    if (object instanceof Object[] array) {
      for (Object element : array) {
        add(element);
      }
      return;
    }
    for (Class<?> type = object.getClass();
        !Authors.isJdk(type) && !Authors.isSojourn(type);
        type = type.getSuperclass()) {
      seenTypes.add(type);
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          Object value = read(field, object);
          add(value);
          if (authors.isModeller(type) && !stateNames.contains(field.getName())) {
            watch(field, object, value);
          }
        }
      }
    }
  }

  private void watch(Field field, Object owner, @Nullable Object value) {
    if (value instanceof RandomGenerator) {
      throw new Refusal(
          nameOf(field) + " is a generator whose outcomes cannot be listed; use an Rng instead");
    }
    boolean isFinal = Modifier.isFinal(field.getModifiers());
    if (isFinal && field.getType().isArray() && leaf(field.getType()).isPrimitive()) {
      tables.add(field.getName());
    }
    Object contents = contents(value, true);
    if (!isFinal || contents != value) {
      watches.add(new Watch(field, owner, contents));
    }
  }

  /** What a value holds, in a form that {@link Objects#deepEquals} compares. */
  private static @Nullable Object contents(@Nullable Object value, boolean copy) {
    if (value instanceof Collection<?> collection) {
      return collection.toArray();
    } else if (value instanceof Map<?, ?> map) {
      return new Object[] {map.keySet().toArray(), map.values().toArray()};
    } else if (value instanceof AtomicBoolean || isMutableNumber(value)) {
      return String.valueOf(value);
    }
    return copy ? deepCopy(value) : value;
  }

  private static boolean isMutableNumber(@Nullable Object value) {
    return value instanceof Number && value.getClass().getPackageName().endsWith(".atomic");
  }

  private static @Nullable Object deepCopy(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return value;
    }
    int length = Array.getLength(value);
    Object copy = Array.newInstance(value.getClass().getComponentType(), length);
    for (int i = 0; i < length; i++) {
      Array.set(copy, i, deepCopy(Array.get(value, i)));
    }
    return copy;
  }
}
