package dev.sojourn.internal.spark;

import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.experiment.plan.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Turns tasks and outcomes into bytes and back. */
final class Wire {
  private Wire() {}

  /** Writes equal strings once, since every replication spells out the names of its metrics. */
  static byte[] write(Object value) {
    Map<String, String> seen = new HashMap<>();
    return write(
        value,
        part -> part instanceof String text ? seen.computeIfAbsent(text, same -> same) : part);
  }

  /** Writes a value, with each object in it replaced. */
  static byte[] write(Object value, UnaryOperator<Object> replacement) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) {
            return replacement.apply(part);
          }
        }) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static <T> T read(byte[] bytes, Class<T> type, ClassLoader loader) {
    return read(bytes, type, loader, Storage.LOCAL);
  }

  /** Reads a value, whose scenarios will find their files in {@code storage}. */
  static <T> T read(byte[] bytes, Class<T> type, ClassLoader loader, Storage storage) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          {
            enableResolveObject(true);
          }

          @Override
          protected Class<?> resolveClass(ObjectStreamClass described)
              throws IOException, ClassNotFoundException {
            try {
              return Class.forName(described.getName(), false, loader);
            } catch (ClassNotFoundException e) {
              return super.resolveClass(described);
            }
          }

          @Override
          protected Object resolveObject(Object part) {
            if (part instanceof Scenario scenario) {
              scenario.readFrom(storage);
            }
            return part;
          }
        }) {
      return type.cast(in.readObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new TypeNotPresentException(e.getMessage(), e);
    }
  }
}
