package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** Creation to exit, for the entities of one class or of one source. */
public final class Lifetime extends Series {
  /** The lifetime of the class, where this is that of a source method. */
  final @Nullable Lifetime wider;

  Lifetime(String owner, @Nullable Lifetime wider) {
    super(owner + ".lifetime");
    this.wider = wider;
  }
}
