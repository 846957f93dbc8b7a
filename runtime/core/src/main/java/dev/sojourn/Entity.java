package dev.sojourn;

import dev.sojourn.internal.kernel.Tokens;
import dev.sojourn.internal.station.Job;

/**
 * Something that moves through a model: a packet, a job, a patient. Use it as it is, or extend it
 * with fields of your own. Its identity and times are bound when a source, {@link Station#send} or
 * {@code Sim.start} first takes it.
 */
public class Entity extends Job {
  /** Makes an entity that has not entered the model yet. */
  public Entity() {}

  /** Its number in this replication, counted from 1 in order of entry. */
  public final long id() {
    return Tokens.id(this);
  }

  /** The time at which it entered the model. */
  public final double createdAt() {
    return Tokens.createdAt(this);
  }

  /** The simulated time. */
  public final double now() {
    return Tokens.kernel(this, "now()").now();
  }

  /** Its priority, read when it joins a queue. Override it; higher goes first. */
  @Override
  public int priority() {
    return 0;
  }
}
