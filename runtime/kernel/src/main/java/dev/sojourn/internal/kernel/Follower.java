package dev.sojourn.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Hears the story of one entity and of its descendants. It only reads, so the digits stay. */
public interface Follower {
  /** An entity enters the model under this id, which it does not have yet. */
  void enters(AbstractEntity entity, long id);

  boolean follows(AbstractEntity entity);

  /** Follows a child as well. */
  void adopt(AbstractEntity child);

  /** What an entity does, to follow its name. It is ignored unless the entity is followed. */
  void tell(AbstractEntity entity, String deed, Doing then);

  /** The same, of a deed that takes no time. */
  default void tell(AbstractEntity entity, String deed) {
    tell(entity, deed, Doing.AS_BEFORE);
  }

  /** An entity with no process is aborted. */
  void aborted(AbstractEntity entity);

  /** Sets the entity whose handler is running, and returns the one that was set. */
  @Nullable AbstractEntity handle(@Nullable AbstractEntity entity);

  @Nullable AbstractEntity handled();
}
