package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;

/** Follows a {@link Handle}, without adding methods to the classes that users extend. */
public final class Handles {
  private Handles() {}

  /** The caller vouches for the entity type, as the model's own generic types do. */
  @SuppressWarnings("unchecked")
  public static <E extends AbstractEntity> Node<E> node(Handle handle) {
    Node<?> node = handle.node;
    if (node == null) {
      throw new ModelFault(
          "this "
              + handle.getClass().getSimpleName()
              + " is not running yet, or is not a field of"
              + " the model; declare it as a field, and use it from @OnStart on"
              + (handle.getClass().getName().equals("dev.sojourn.Resource")
                  ? ", or make it with sim.newResource(group, units)"
                  : ""));
    }
    return (Node<E>) node;
  }

  public static <E extends AbstractEntity> StationNode<E> station(Handle handle) {
    return (StationNode<E>) Handles.<E>node(handle);
  }

  @SuppressWarnings("unchecked")
  public static ResourceNode<AbstractEntity> resource(Handle handle) {
    return handle.resource != null
        ? (ResourceNode<AbstractEntity>) handle.resource
        : (ResourceNode<AbstractEntity>) node(handle);
  }

  public static int size(Handle handle) {
    return handle.ledger != null ? handle.ledger.size() : node(handle).size();
  }

  public static void attach(Handle handle, Node<?> node) {
    if (handle.node != null) {
      throw new ModelFault(
          node.name()
              + " and "
              + handle.node.name()
              + " hold the same object; give each field its"
              + " own, or mark the one that only refers to the other as transient");
    }
    handle.node = node;
    handle.ledger = node.ledger;
    handle.resource = node instanceof ResourceNode<?> resource ? resource : null;
  }
}
