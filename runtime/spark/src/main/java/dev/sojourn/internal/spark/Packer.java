package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.measure.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Turns values into bytes, which then do not depend on the serializer that Spark was given. */
final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Map<Object, Object> seen = new HashMap<>();
  private final ObjectOutputStream out;

  Packer() {
    this(UnaryOperator.identity());
  }

  /** Takes what to write in place of each object that a value holds. */
  Packer(UnaryOperator<Object> replacement) {
    try {
      out =
          new ObjectOutputStream(bytes) {
            {
              enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
              // Every replication spells out the same metrics, which the driver need read but once.
              return part instanceof String || part instanceof Layout
                  ? seen.computeIfAbsent(part, same -> same)
                  : replacement.apply(part);
            }
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Packer add(Object value) {
    try {
      out.writeObject(value);
      out.flush();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int size() {
    return bytes.size();
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }
}
