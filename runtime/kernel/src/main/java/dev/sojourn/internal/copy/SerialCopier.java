package dev.sojourn.internal.copy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies the JDK's other serializable objects: a {@code Random}, an unmodifiable view, a comparator
 * from {@code comparing}. Only the object itself goes through its serial form. What it refers to is
 * copied as usual, and the bytes never leave this class.
 */
final class SerialCopier implements Copier {
  /** Stands in the serial form for an object that is copied as usual. */
  private record Reference(int index) implements Serializable {}

  @Override
  public @Nullable Object create(Object original, DeepCopy copy) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Marshaller out = new Marshaller(bytes, original)) {
      out.writeObject(original);
      out.flush();
      @Nullable Object[] parts = out.parts.toArray();
      @Nullable Object[] twins = copy.parts(parts);
      if (twins == parts && (original instanceof Comparator<?> || original.getClass().isHidden())) {
        return original;
      }
      if (twins == null || (twins != parts && !copy.areReady(twins))) {
        return null;
      }
      try (Unmarshaller in = new Unmarshaller(bytes.toByteArray(), out.classes, twins)) {
        return in.readObject();
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new Uncopyable(
          original,
          "the JDK could not rebuild (" + e + ")",
          "keep its state in a class of your own");
    }
  }

  private static final class Marshaller extends ObjectOutputStream {
    final List<Object> parts = new ArrayList<>();
    final Map<String, Class<?>> classes = new HashMap<>();
    private final boolean wrapsArray;
    private boolean begun;

    Marshaller(ByteArrayOutputStream bytes, Object root) throws IOException {
      super(bytes);
      wrapsArray = root.getClass().getNestHost() == Arrays.class;
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) {
      classes.put(type.getName(), type);
    }

    @Override
    protected Object replaceObject(Object object) {
      if (!begun || isInnards(object)) {
        begun = true;
        return object;
      }
      parts.add(object);
      return new Reference(parts.size() - 1);
    }

    /** Whether nobody but the root can hold it. */
    private boolean isInnards(Object object) {
      Class<?> type = object.getClass();
      if (type.isArray()) {
        return !wrapsArray;
      }
      return object instanceof String
          || object instanceof SerializedLambda
          || (Classes.isJdks(type)
              && !Modifier.isPublic(type.getModifiers())
              && object instanceof Serializable
              && !(object instanceof Collection<?> || object instanceof Map<?, ?>));
    }
  }

  private static final class Unmarshaller extends ObjectInputStream {
    private final Map<String, Class<?>> classes;
    private final @Nullable Object[] twins;

    Unmarshaller(byte[] bytes, Map<String, Class<?>> classes, @Nullable Object[] twins)
        throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.classes = classes;
      this.twins = twins;
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass described) {
      return Objects.requireNonNull(classes.get(described.getName()));
    }

    @Override
    protected @Nullable Object resolveObject(Object object) {
      return object instanceof Reference reference ? twins[reference.index()] : object;
    }
  }
}
