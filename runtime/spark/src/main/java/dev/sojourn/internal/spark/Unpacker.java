package dev.sojourn.internal.spark;

import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.experiment.plan.Scenario;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.UncheckedIOException;

/** Reads back, one by one, the values that a {@link Packer} was given. */
final class Unpacker {
  private final ObjectInputStream in;

  Unpacker(byte[] bytes, ClassLoader loader) {
    this(bytes, loader, Storage.LOCAL);
  }

  /** The scenarios among the values will find their files in {@code storage}. */
  Unpacker(byte[] bytes, ClassLoader loader, Storage storage) {
    try {
      in =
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
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  <T> T next(Class<T> type) {
    try {
      return type.cast(in.readObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new TypeNotPresentException(e.getMessage(), e);
    }
  }
}
