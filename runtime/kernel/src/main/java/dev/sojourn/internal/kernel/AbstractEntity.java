package dev.sojourn.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * An entity as the runtime sees it. The bookkeeping lies in the entity, so that a customer is one
 * allocation. It is package-private, and reached through {@link Entities}, because an inherited
 * field would hide the model's own field of that name from an inner entity class.
 */
public abstract class AbstractEntity implements Cloneable {
  /** Null until it enters the model. */
  @Nullable Cohort cohort;

  /** Whether its cohort counts it as inside. */
  boolean isCounted;

  long id;
  double createdAt;
  short measuredAs;
  int request;
  byte status;
  @Nullable JobGroup group;
  @Nullable Object process;

  protected AbstractEntity() {}

  /** Higher goes first. */
  public abstract int priority();

  final AbstractEntity copy() {
    try {
      AbstractEntity copy = (AbstractEntity) super.clone();
      copy.isCounted = false;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
