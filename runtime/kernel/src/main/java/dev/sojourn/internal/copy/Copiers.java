package dev.sojourn.internal.copy;

import java.io.Closeable;
import java.io.File;
import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** Chooses the copier of each class, once. */
final class Copiers {
  private static final List<Class<?>> IMMUTABLE =
      List.of(
          Shared.class,
          String.class,
          Enum.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          MathContext.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class,
          Class.class,
          Member.class,
          MethodHandle.class,
          VarHandle.class,
          Path.class,
          File.class,
          URI.class,
          Charset.class,
          Locale.class,
          UUID.class,
          Pattern.class,
          StackTraceElement.class);

  private static final ClassValue<Copier> CHOSEN =
      new ClassValue<>() {
        @Override
        protected Copier computeValue(Class<?> type) {
          return choose(type);
        }
      };

  private Copiers() {}

  static Copier of(Class<?> type) {
    return CHOSEN.get(type);
  }

  /** Whether every value of a field of this type can be shared, so that none need be looked at. */
  static boolean isAlwaysShared(Class<?> declared) {
    return isAlwaysShared(declared, new HashSet<>());
  }

  private static boolean isAlwaysShared(Class<?> declared, Set<Class<?>> met) {
    return declared.isPrimitive()
        || isListed(declared)
        || (Modifier.isFinal(declared.getModifiers()) && isImmutable(declared, met));
  }

  private static boolean isListed(Class<?> type) {
    return (type.getPackageName().startsWith("java.time") && !type.isArray() && !type.isInterface())
        || IMMUTABLE.stream().anyMatch(listed -> listed.isAssignableFrom(type));
  }

  private static boolean isImmutable(Class<?> type, Set<Class<?>> met) {
    if (type.isArray() || !isFieldless(Classes.jdkBase(type))) {
      return false;
    }
    if (met.add(type)) {
      for (Field field : Classes.fields(type)) {
        if (!Modifier.isFinal(field.getModifiers()) || !isAlwaysShared(field.getType(), met)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isFieldless(Class<?> type) {
    Class<?> above = type.getSuperclass();
    return Classes.declared(type).isEmpty() && (above == null || isFieldless(above));
  }

  private static Copier choose(Class<?> type) {
    if (isListed(type) || isImmutable(type, new HashSet<>())) {
      return Copier.SHARE;
    }
    if (type.isArray()) {
      return new ArrayCopier(type);
    }
    if (type == ArrayList.class) {
      return new ListCopier();
    }
    if (SelfCopying.class.isAssignableFrom(type)) {
      return (original, copy) -> ((SelfCopying) original).copy(copy);
    }
    Class<?> base = Classes.jdkBase(type);
    Optional<Copier> container = ContainerCopier.of(type, base);
    if (container.isPresent()) {
      return container.get();
    }
    if (base == type) {
      return ofJdk(type);
    }
    if (type.isRecord() || type.isHidden()) {
      return new RecordCopier(type);
    }
    // The skeletons of collections keep nothing but caches and a count of changes.
    boolean isBare = isFieldless(base) || base.getName().startsWith("java.util.Abstract");
    return isBare || Throwable.class.isAssignableFrom(base) ? new FieldCopier(type) : refusal(base);
  }

  private static Copier ofJdk(Class<?> type) {
    if (Throwable.class.isAssignableFrom(type)) {
      return Copier.SHARE;
    }
    return ImmutableCopier.of(type)
        .or(() -> ViewCopier.of(type))
        .orElseGet(
            () -> Serializable.class.isAssignableFrom(type) ? new SerialCopier() : refusal(type));
  }

  private static Copier refusal(Class<?> type) {
    return (original, copy) -> {
      if (original == System.out || original == System.err) {
        return original;
      }
      if (Iterator.class.isAssignableFrom(type)) {
        throw new Uncopyable(
            original,
            "keeps its place where only the JDK can read it",
            "keep a list and an index instead");
      }
      if (Closeable.class.isAssignableFrom(type) || Thread.class.isAssignableFrom(type)) {
        throw new Uncopyable(
            original,
            "belongs to the operating system",
            "read files with sim.read or a trace, write them with Rows, and start no thread");
      }
      throw new Uncopyable(
          original,
          "keeps its state where only the JDK can read it",
          "keep that state in a class of your own, or make the field static final if it never changes");
    };
  }
}
