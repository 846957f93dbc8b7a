package dev.sojourn;

import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;

/**
 * Units that processes acquire, keep for as long as they like, and release. Declare a field,
 * perhaps with {@link Queue}, whose {@code servers} is the number of units, and Sojourn fills it
 * in. It has the metrics and the handlers of a {@link Station}.
 */
public final class Resource extends Handle {
  /** Makes a resource, which works once it is a field of a running model. */
  public Resource() {}

  /** How many requests it has, waiting or granted. */
  public int size() {
    return Handles.node(this).size();
  }

  /** How many requests are waiting. */
  public int waiting() {
    return Handles.node(this).waiting();
  }

  /** How many units are held. */
  public int busy() {
    return Handles.node(this).busy();
  }

  /** Changes the number of units, to 0 or more. By default, holders keep theirs until release. */
  public void setServers(int servers) {
    Handles.node(this).setServers(servers);
  }

  /** How many units it has now, held or not. */
  public int servers() {
    return Handles.node(this).servers();
  }

  /** How many units nobody holds; 0 in overtime. */
  public int available() {
    return Handles.resource(this).available();
  }
}
