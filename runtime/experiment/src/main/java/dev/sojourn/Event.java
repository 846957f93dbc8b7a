package dev.sojourn;

import java.util.List;
import java.util.Optional;

/** One firing of a source, with the state that it left. A {@link Listener} may keep it. */
public interface Event {
  /** Its place among the events of its replication, counted from 1. */
  long number();

  /** The simulated time. */
  double time();

  /** The name of what fired: a source, a station that ended a service, a process, and so on. */
  String source();

  /** The entity that the event made or was about. This is the model's own object: only read it. */
  Optional<Entity> entity();

  /** The names of the state variables, levels, stations and resources that the filter keeps. */
  List<String> stateNames();

  /**
   * A component of the state after the event. A station or a resource gives its size, a boolean 0
   * or 1, and an enum its ordinal. An unknown name throws {@link InputException}.
   */
  double state(String name);
}
