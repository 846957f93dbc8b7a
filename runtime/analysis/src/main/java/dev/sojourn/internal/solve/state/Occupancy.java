package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.station.Node;
import java.util.List;

/** A station, as far as Little's law needs it. */
public interface Occupancy {
  Node<?> node();

  /** The names under which the times of a kind are recorded here, such as link and link.Voice. */
  List<String> owners(Kind kind);

  /** Whether, in the state just restored, nobody here can be passed over for ever. */
  boolean isFair();
}
