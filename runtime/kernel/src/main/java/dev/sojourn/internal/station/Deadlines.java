package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Phase;
import org.jspecify.annotations.Nullable;

/** One source for the deadlines of all who wait at a node. Ties fire in order of arrival. */
public abstract class Deadlines extends Clock {
  private final RequestTable requests;
  private final Tournament pending = new Tournament(false);

  Deadlines(ComponentPath path, RequestTable requests) {
    super(path, Phase.PATIENCE);
    this.requests = requests;
  }

  /** A deadline has come. The owner cancels it. */
  abstract void expire(Request request);

  /** Returns the slot by which to cancel it. */
  final int set(Request request, double delay) {
    int slot = pending.add(request.id, kernel.dueIn(delay), request.ticket);
    if (pending.first() == request.id) {
      setDue(pending.firstKey());
    }
    return slot;
  }

  final void cancel(int slot) {
    boolean isFirst = pending.keyAt(slot) == due();
    pending.remove(slot);
    if (isFirst) {
      setDue(pending.firstKey());
    }
  }

  final double dueOf(int slot) {
    return slot == Request.NONE ? NEVER : pending.keyAt(slot);
  }

  @Override
  public final void fire() {
    expire(requests.get(pending.first()));
  }

  @Override
  public final @Nullable AbstractEntity subject() {
    return pending.size() == 0 ? null : requests.get(pending.first()).entity;
  }
}
