package dev.sojourn.internal.bind;

import dev.sojourn.Entity;

/**
 * The entity that takes an object of a plain class through a model. A simulator has a subclass for
 * each such class, with the same simple name, for logs and messages.
 */
public abstract class Carrier extends Entity {
  private final Object carried;

  protected Carrier(Object carried) {
    this.carried = carried;
  }

  /** The user's own object behind an entity. */
  public static Object unwrap(Entity entity) {
    return entity instanceof Carrier carrier ? carrier.carried : entity;
  }
}
