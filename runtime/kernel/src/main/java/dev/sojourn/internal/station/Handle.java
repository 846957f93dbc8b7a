package dev.sojourn.internal.station;

import org.jspecify.annotations.Nullable;

/** The link from a station or resource that the model holds to the node that runs it. */
public abstract class Handle {
  @Nullable Node<?> node;

  /** The same if it is a resource, which spares each acquire and release a cast. */
  @Nullable ResourceNode<?> resource;

  /** Its counts, which a route that compares many lines then reads with one cache miss less. */
  @Nullable Ledger ledger;

  protected Handle() {}
}
