package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.station.Contents.Status;
import java.util.Comparator;

/**
 * All that the state keeps about one entity at a station.
 *
 * @param order its rank in a line by priority
 * @param phase that of its work, or while it waits that of its patience
 */
record EntityState(int kind, Status status, double order, int phase) {
  /** In place of a phase: it will never give up. */
  static final int PATIENT = -1;

  /** For those whose turn does not matter, and which therefore have no rank. */
  static final Comparator<EntityState> CANONICAL =
      Comparator.comparing(EntityState::status)
          .thenComparingInt(EntityState::kind)
          .thenComparingInt(EntityState::phase);

  private static final Status[] STATUSES = Status.values();

  static EntityState take(StateCode in) {
    return new EntityState(in.takeInt(), STATUSES[in.takeInt()], in.takeReal(), in.takeInt() - 1);
  }

  @SuppressWarnings("EnumOrdinal") // A code never outlives the process.
  void put(StateCode out) {
    out.put(kind);
    out.put(status.ordinal());
    out.putReal(order);
    out.put(phase + 1);
  }

  /** Whether a residual of its own is running down, or would be at a speed above 0. */
  boolean isActive() {
    return phase != PATIENT;
  }
}
