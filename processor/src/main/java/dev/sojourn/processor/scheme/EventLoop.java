package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceKind;
import java.util.List;

/**
 * The form of a model's event loop.
 *
 * @param clocks those that the loop names; for slots, in the order in which they fire
 */
public record EventLoop(Search search, List<NamedClock> clocks) {
  /** How the next event is found. */
  public enum Search {
    /** In the tournament tree. */
    AGENDA,
    /** By comparing a few due times. */
    COMPARISON,
    /** Not at all: the only sources are ticks, which fire in the same order in every slot. */
    SLOTS
  }

  /** The clock of a member. That of kind PROCESS stands for all wake-ups. */
  public record NamedClock(Owner owner, String name, SourceKind kind) {}
}
