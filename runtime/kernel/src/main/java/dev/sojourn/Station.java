package dev.sojourn;

import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;

/**
 * A queue with servers. Declare a field with {@link Service}, and perhaps {@link Queue} and {@link
 * Route}, and Sojourn fills it in. A subclass may carry those annotations, handlers and state of
 * its own. A {@code transient} field is left alone, and may refer to a station declared elsewhere.
 *
 * @param <E> the entities that it takes
 */
public class Station<E extends Entity> extends Handle {
  /** Makes a station, which works once it is a field of a running model. */
  public Station() {}

  /** How many entities it holds, waiting or in service. */
  public final int size() {
    return Handles.size(this);
  }

  /** How many entities are not in service. */
  public final int waiting() {
    return Handles.node(this).waiting();
  }

  /** How many servers are at work. */
  public final int busy() {
    return Handles.node(this).busy();
  }

  /** Changes the number of servers, to 0 or more. By default, work in progress finishes. */
  public final void setServers(int servers) {
    Handles.node(this).setServers(servers);
  }

  /** Has an entity arrive now. */
  public final void send(E entity) {
    Handles.<E>station(this).send(entity);
  }
}
