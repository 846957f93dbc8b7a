package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wait for a process to end. */
final class Join<E extends AbstractEntity> extends Wait<E> {
  private final SimProcess other;
  private final E entity;
  private final boolean spawned;

  /** Calling off the wait for one that was {@code spawned} aborts it. */
  Join(@Nullable SimProcess owner, SimProcess other, E entity, boolean spawned) {
    super(other.scheduler, owner);
    this.other = other;
    this.entity = entity;
    this.spawned = spawned;
    if (other.hasEnded()) {
      ended();
    } else {
      other.control().joiners.add(this);
    }
  }

  void ended() {
    succeed(entity);
  }

  @Override
  void withdraw() {
    other.control().joiners.remove(this);
    if (spawned) {
      other.control().abort();
    }
  }

  @Override
  String describe() {
    return "the end of " + other;
  }

  @Override
  List<?> causes() {
    return List.of(other);
  }
}
