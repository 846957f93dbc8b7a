package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.JobGroup;
import dev.sojourn.internal.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * An entity that waits while copies of it go their ways. When the last has arrived at a join or has
 * exited, the entity takes their place; if one was lost, so is the entity.
 */
public final class Fork<E extends AbstractEntity> implements JobGroup {
  private final Kernel kernel;
  private final E whole;

  /** The copies under way, and one more until they have all been sent. */
  private int pending = 1;

  private boolean lost;
  private @Nullable StationNode<? super E> joinAt;

  public Fork(Kernel kernel, E whole) {
    this.kernel =
        kernel.peek(
            "forks an entity, and which copies belong together is not in the state",
            "count the branches in @State fields");
    this.whole = whole;
    Entities.setStatus(whole, Entities.INSIDE);
    Entities.setRequest(whole, Request.NONE);
  }

  /** A shallow copy, which this fork then waits for. */
  @SuppressWarnings("unchecked") // A clone has the class of its original.
  public E copy() {
    E copy = (E) Entities.copy(whole);
    Entities.setStatus(copy, Entities.FREE);
    Entities.setGroup(copy, this);
    pending++;
    return copy;
  }

  /** There will be no more copies. */
  public void close() {
    returned(true);
  }

  /** Takes in a copy that arrives at a join; false for an entity that is no copy. */
  @SuppressWarnings("unchecked") // The station takes the copy, so it takes the original.
  static <E extends AbstractEntity> boolean join(E job, StationNode<E> at) {
    if (!(Entities.group(job) instanceof Fork<?> any)) {
      return false;
    }
    Fork<E> fork = (Fork<E>) any;
    if (fork.joinAt != null && fork.joinAt != at) {
      throw new ModelFault(
          "copies of "
              + Entities.describe(job)
              + " came to two joins, "
              + fork.joinAt.name()
              + " and "
              + at.name()
              + "; route all the branches of a fork to the same one");
    }
    Entities.setGroup(job, null);
    Entities.setStatus(job, Entities.FREE);
    fork.joinAt = at;
    fork.returned(true);
    return true;
  }

  @Override
  public void returned(boolean served) {
    lost |= !served;
    if (--pending > 0 || Entities.request(whole) == Jobs.ABORTED) {
      return;
    }
    if (joinAt == null || lost) {
      Jobs.end(kernel, whole, !lost);
    } else {
      Screening.enter(joinAt, whole, false);
    }
  }
}
