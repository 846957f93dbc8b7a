package dev.sojourn;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.lifecycle.Suspends;

/**
 * Something that moves through a model: a packet, a job, a patient. Use it as it is, or extend it
 * with fields of your own. Its identity and times are bound when a source, {@link Station#send} or
 * {@link Sim#start} first takes it.
 */
public class Entity extends AbstractEntity {
  /** Makes an entity that has not entered the model yet. */
  public Entity() {}

  /** Its number in this replication, counted from 1 in order of entry. */
  public final long id() {
    return Entities.id(this);
  }

  /** The time at which it entered the model. */
  public final double createdAt() {
    return Entities.createdAt(this);
  }

  /** The simulated time. */
  public final double now() {
    return Entities.kernel(this, "now()").peek().now();
  }

  /** Its priority, read when it joins a queue. Override it; higher goes first. */
  @Override
  public int priority() {
    return 0;
  }

  /** In its process: lets a time of 0 or more pass. The time stands still while it is preempted. */
  @Suspends
  public final void hold(double time) {
    AbstractProcess.of(this, "hold").hold(time);
  }

  /** In its process: waits for one unit of a resource. */
  @Suspends
  public final void acquire(Resource resource) {
    AbstractProcess.of(this, "acquire").acquire(resource, 1);
  }

  /** In its process: waits for several units, which it gets together and releases together. */
  @Suspends
  public final void acquire(Resource resource, int units) {
    AbstractProcess.of(this, "acquire").acquire(resource, units);
  }

  /** In its process: waits for one unit, or returns false if it has none after {@code patience}. */
  @Suspends
  public final boolean tryAcquire(Resource resource, double patience) {
    return AbstractProcess.of(this, "tryAcquire").tryAcquire(resource, 1, patience);
  }

  /** Gives back what its latest request for this resource took. */
  public final void release(Resource resource) {
    AbstractProcess.of(this, "release").release(resource);
  }
}
