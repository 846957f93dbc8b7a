package dev.sojourn.internal.copy;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies a record, or a lambda with what it captures. Only a constructor can set their fields. */
final class RecordCopier extends ValueCopier {
  private final Field[] fields;

  /** Takes the parts as an array. Reflection is slow to make a lambda. */
  private final MethodHandle constructor;

  private final boolean isUsersRecord;

  RecordCopier(Class<?> type) {
    List<Field> declared = Classes.declared(type);
    if (type.isRecord()) {
      List<String> names =
          Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
      declared.sort(Comparator.comparingInt(field -> names.indexOf(field.getName())));
    } else {
      // A lambda's are arg$1, arg$2 and so on.
      declared.sort(
          Comparator.<Field>comparingInt(field -> field.getName().length())
              .thenComparing(Field::getName));
    }
    fields = declared.stream().map(Classes::opened).toArray(Field[]::new);
    isUsersRecord = type.isRecord() && Classes.isUsers(type);
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              declared.stream().map(Field::getType).toArray(Class<?>[]::new));
      constructor =
          MethodHandles.lookup()
              .unreflectConstructor(Classes.opened(canonical))
              .asFixedArity()
              .asType(MethodType.genericMethodType(fields.length))
              .asSpreader(Object[].class, fields.length);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  @Override
  @Nullable Object[] parts(Object original) {
    @Nullable Object[] parts = new Object[fields.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Classes.read(fields[i], original);
    }
    return parts;
  }

  @Override
  boolean readsParts() {
    return isUsersRecord;
  }

  @Override
  Object make(Object original, @Nullable Object[] parts) {
    Object twin;
    try {
      twin = (Object) constructor.invokeExact(parts);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (Throwable e) {
      throw new Uncopyable(
          original,
          "has a constructor that refuses its present values (" + e + ")",
          "check them in a static method, or make it a class");
    }
    if (isUsersRecord && !Objects.deepEquals(parts(twin), parts)) {
      throw new Uncopyable(
          original,
          "has a constructor that changes the values that it is given",
          "do that in a static method, or make it a class");
    }
    return twin;
  }
}
