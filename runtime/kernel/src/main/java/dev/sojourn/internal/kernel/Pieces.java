package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Metered;
import java.util.List;

/** Reaches the pieces of a model that have metrics, before it starts. */
public final class Pieces {
  private Pieces() {}

  /** Those that exist so far; start handlers may add more. */
  public static List<Metered> of(Kernel kernel) {
    return kernel.metered;
  }
}
