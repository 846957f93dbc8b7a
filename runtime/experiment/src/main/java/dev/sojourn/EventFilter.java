package dev.sojourn;

import dev.sojourn.internal.fault.Words;
import java.util.List;

/**
 * Says which events reach a {@link Listener} or the event log. Start from {@link #all}; each other
 * method returns a changed copy. In a name, {@code *} stands for any text, an index left out for
 * every copy, and a part for all of its members. A bad value throws {@link InputException}.
 */
public final class EventFilter {
  private final List<String> sources;
  private final List<String> state;
  private final long entity;
  private final double from;
  private final long limit;
  private final long replication;

  private EventFilter(
      List<String> sources,
      List<String> state,
      long entity,
      double from,
      long limit,
      long replication) {
    this.sources = sources;
    this.state = state;
    this.entity = entity;
    this.from = from;
    this.limit = limit;
    this.replication = replication;
  }

  /** Every event of the first replication, with the whole state. */
  public static EventFilter all() {
    return new EventFilter(List.of(), List.of(), 0, 0, 0, 1);
  }

  /** Keeps the events of these sources. */
  public EventFilter withSources(String... names) {
    return new EventFilter(List.of(names), state, entity, from, limit, replication);
  }

  /** Keeps these components of the state. */
  public EventFilter withState(String... names) {
    return new EventFilter(sources, List.of(names), entity, from, limit, replication);
  }

  /** Keeps the events of the entity with this id. */
  public EventFilter withEntity(long id) {
    return new EventFilter(sources, state, counted("entity", id), from, limit, replication);
  }

  /** Keeps the events at this time and later. */
  public EventFilter withFrom(double time) {
    if (!(time >= 0 && Double.isFinite(time))) {
      throw new InputException(
          "the events are to start at " + Words.number(time) + "; give a finite time, 0 or more");
    }
    return new EventFilter(sources, state, entity, time, limit, replication);
  }

  /** Stops after this many events have been kept. */
  public EventFilter withLimit(long events) {
    return new EventFilter(sources, state, entity, from, counted("limit", events), replication);
  }

  /** Follows this replication, counted from 1 as in messages. */
  public EventFilter withReplication(long number) {
    return new EventFilter(sources, state, entity, from, limit, counted("replication", number));
  }

  /** The sources that are kept; empty for all. */
  public List<String> sources() {
    return sources;
  }

  /** The components of the state that are kept; empty for all. */
  public List<String> state() {
    return state;
  }

  /** The id of the entity that is followed; 0 for any. */
  public long entity() {
    return entity;
  }

  /** The earliest time that is kept. */
  public double from() {
    return from;
  }

  /** The most events that are kept; 0 when no limit was given. */
  public long limit() {
    return limit;
  }

  /** The replication that is followed, counted from 1. */
  public long replication() {
    return replication;
  }

  private static long counted(String what, long value) {
    if (value < 1) {
      throw new InputException(
          "the " + what + " of the events is " + value + ", but must be 1 or more");
    }
    return value;
  }
}
