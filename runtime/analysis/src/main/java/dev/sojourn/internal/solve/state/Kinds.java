package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.solve.audit.Authors;
import dev.sojourn.internal.solve.audit.ModelObjects;
import dev.sojourn.internal.solve.audit.Refusal;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Sorts entities into kinds, and makes new ones of a kind without running their constructors. */
public final class Kinds {
  private static final int MOST = 100_000;

  private final Kernel kernel;
  private final List<Kind> kinds = new ArrayList<>();
  private final Map<List<Object>, Kind> byKey = new HashMap<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();
  private @Nullable Kind last;

  Kinds(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The same kinds in another replication, where an inner class has another model around it. */
  Kinds movedTo(Kernel other) {
    Kinds moved = new Kinds(other);
    ModelObjects here = new ModelObjects(kernel);
    ModelObjects there = new ModelObjects(other);
    for (Kind kind : kinds) {
      AbstractEntity sample = Probe.copyInto(other, kind.sample());
      for (Field field : moved.fieldsOf(sample.getClass())) {
        Object value = ModelObjects.read(field, sample);
        if (value != null && here.contains(value)) {
          write(field, sample, here.counterpart(value, there));
        }
      }
      moved.kinds.add(new Kind(kind.number(), kind.name(), sample, kind.lifetimes()));
    }
    return moved;
  }

  public int size() {
    return kinds.size();
  }

  public Kind get(int number) {
    return kinds.get(number);
  }

  Kind of(AbstractEntity job) {
    // Neighbours in a line are mostly alike, and comparing costs less than a key.
    if (last == null || !isAlike(job, last.sample())) {
      last = find(job);
    }
    return last;
  }

  private boolean isAlike(AbstractEntity job, AbstractEntity sample) {
    if (job.getClass() != sample.getClass() || Probe.origin(job) != Probe.origin(sample)) {
      return false;
    }
    for (Field field : fieldsOf(job.getClass())) {
      if (!Objects.equals(ModelObjects.read(field, job), ModelObjects.read(field, sample))) {
        return false;
      }
    }
    return true;
  }

  private Kind find(AbstractEntity job) {
    List<Object> key = new ArrayList<>(4);
    key.add(job.getClass());
    key.add(Probe.origin(job));
    for (Field field : fieldsOf(job.getClass())) {
      key.add(ModelObjects.read(field, job));
    }
    Kind kind = byKey.get(key);
    if (kind == null) {
      kind = new Kind(kinds.size(), name(job), Probe.copy(job, 0), Probe.lifetimes(job));
      kinds.add(kind);
      byKey.put(key, kind);
    }
    return kind;
  }

  AbstractEntity make(Kind kind, Timing timing) {
    return Probe.copy(kind.sample(), timing.past());
  }

  private String name(AbstractEntity job) {
    StringJoiner values = new StringJoiner(",", "(", ")").setEmptyValue("");
    for (Field field : fieldsOf(job.getClass())) {
      Object value = ModelObjects.read(field, job);
      if (field.isSynthetic() && !field.getName().startsWith("val$")) {
        continue;
      }
      if (value == null || isValue(value)) {
        values.add(String.valueOf(value));
      } else {
        throw mutable(field);
      }
    }
    String type = job.getClass().getSimpleName();
    if (kinds.size() == MOST) {
      throw new Refusal(
          type + " has more than " + MOST + " sets of field values; give its fields fewer");
    }
    String name = (type.isEmpty() ? "Entity" : type) + values;
    List<String> lifetimes = Probe.lifetimes(job);
    String last = lifetimes.isEmpty() ? type : lifetimes.get(lifetimes.size() - 1);
    String origin = last.replace(".lifetime", "");
    return origin.equals(type) ? name : name + "@" + origin;
  }

  private static boolean isValue(Object value) {
    return value instanceof Enum<?>
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"));
  }

  private List<Field> fieldsOf(Class<?> type) {
    List<Field> own = fields.get(type);
    if (own == null) {
      own = new ArrayList<>();
      for (Class<?> at = type; !Authors.isSojourn(at); at = at.getSuperclass()) {
        for (Field field : at.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            own.add(opened(field));
          }
        }
      }
      own.sort(Comparator.comparing(Field::getName));
      fields.put(type, own);
    }
    return own;
  }

  private static Field opened(Field field) {
    if (!Modifier.isFinal(field.getModifiers())) {
      throw mutable(field);
    } else if (!field.trySetAccessible()) {
      throw new Refusal(field + " cannot be read; open its package to Sojourn in module-info.java");
    }
    return field;
  }

  private static Refusal mutable(Field field) {
    return new Refusal(
        ModelObjects.nameOf(field)
            + " is a mutable field outside @State; make an entity's fields final numbers, booleans,"
            + " enums or strings");
  }

  private static void write(Field field, Object owner, Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
