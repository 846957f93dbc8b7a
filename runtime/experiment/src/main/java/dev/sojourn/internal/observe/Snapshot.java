package dev.sojourn.internal.observe;

import java.util.List;

/**
 * One component of a model at one moment of the replay. Equal snapshots need not be stored twice.
 */
public sealed interface Snapshot {
  /** A state variable or a level; {@code reached} is its value just before the event. */
  record Value(double value, double reached) implements Snapshot {}

  /**
   * A source. While its speed is above 0, its residual is {@code (due - now) * speed}.
   *
   * @param frozen the residual at speed 0
   * @param drawn the residual that it started with
   */
  record Residual(boolean active, double due, double speed, double frozen, double drawn)
      implements Snapshot {
    static final Residual IDLE = new Residual(false, 0, 0, 0, 0);
  }

  /**
   * A station or a resource, with the first few of those that wait and of those in service. Those
   * may outnumber the busy servers, under sharing or in batches.
   */
  record Queue(
      int waiting, int inService, int busy, int servers, List<String> line, List<Pending> served)
      implements Snapshot {}

  /** The first few of the timers of one kind. */
  record Agenda(int count, List<Pending> first) implements Snapshot {}

  /** An event to come; {@code due} is infinite when nobody knows it yet. */
  record Pending(String event, String entity, double due) {}
}
