package dev.sojourn.internal.station;

import org.jspecify.annotations.Nullable;

/** The link from a station or resource that the model holds to the node that runs it. */
public abstract class Handle {
  @Nullable Node<?> node;

  protected Handle() {}
}
