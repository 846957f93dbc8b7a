package dev.sojourn.internal.bind;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Refuses a simulator that is older than one of the classes it was generated from, as when a part
 * is changed and compiled without its model. The simulator would go on using the old values.
 */
public final class Stamps implements Serializable {
  private static final long serialVersionUID = 1L;

  private String stale = "";

  /** The resource in which the processor leaves the digest of a class's annotations. */
  public static String resource(String className) {
    return "META-INF/sojourn/v1/" + className;
  }

  /** Compares the digest that a simulator was generated from with that of the class as it is. */
  public Stamps expect(Class<?> simulator, String className, String digest) {
    try (InputStream in = simulator.getClassLoader().getResourceAsStream(resource(className))) {
      if (in != null && !digest.equals(new String(in.readAllBytes(), StandardCharsets.UTF_8))) {
        stale = className;
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void requireFresh(String model) {
    if (!stale.isEmpty()) {
      throw new BadInput(
          "the annotations of "
              + stale
              + " have changed since the simulator of "
              + model
              + " was generated; compile both classes again");
    }
  }
}
