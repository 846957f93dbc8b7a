package dev.sojourn.internal.process;

import dev.sojourn.Pending;
import dev.sojourn.Store;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a store of items, oldest first. No item in it suits anyone who waits to take. */
final class StoreNode<T> implements Store<T> {
  private final Scheduler scheduler;
  private final SupplyMeters meters;
  private final StockLines<Put, Take> lines;
  private final ArrayDeque<T> items = new ArrayDeque<>(1);
  private final double capacity;

  StoreNode(Scheduler scheduler, SupplyMeters meters, double capacity) {
    this.scheduler = scheduler;
    this.meters = meters;
    this.capacity = capacity;
    lines = new StockLines<>(meters);
    if (!(capacity >= 0) || capacity != Math.rint(capacity)) {
      throw new BadInput(
          meters.path.nameOf("capacity")
              + " is "
              + Words.number(capacity)
              + ", but a store's capacity must be a whole number, 0 or more");
    }
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public int waiting() {
    return lines.waiting();
  }

  @Override
  public void put(T item) {
    put(item, Wait.FOR_EVER);
  }

  @Override
  public boolean put(T item, double timeout) {
    SimProcess process = scheduler.running(meters.path, "put", timeout);
    if (offer(item)) {
      meters.putWaits.record(0);
      return true;
    }
    return process.await(new Put(process, item), timeout);
  }

  @Override
  public boolean offer(T item) {
    if (item == null) {
      throw new ModelFault(meters.path.name() + " was given null, but a store holds only objects");
    }
    if (!handOver(item)) {
      if (items.size() >= capacity) {
        return false;
      }
      items.addLast(item);
      meters.setContent(meters.content() + 1);
    }
    lines.countPut(scheduler.current());
    return true;
  }

  @Override
  @SuppressWarnings("NullAway") // Only a time-out gives null.
  public T take() {
    return fetch(null, Wait.FOR_EVER);
  }

  @Override
  public @Nullable T take(double timeout) {
    return fetch(null, timeout);
  }

  @Override
  @SuppressWarnings("NullAway") // Only a time-out gives null.
  public T take(Predicate<? super T> filter) {
    return fetch(filter, Wait.FOR_EVER);
  }

  @Override
  public @Nullable T take(Predicate<? super T> filter, double timeout) {
    return fetch(filter, timeout);
  }

  @Override
  public Pending<T> request() {
    return scheduler.owned(take(scheduler.current(), null));
  }

  @Override
  public Pending<T> request(Predicate<? super T> filter) {
    return scheduler.owned(take(scheduler.current(), filter));
  }

  @Override
  public @Nullable T poll() {
    return remove(null, scheduler.current());
  }

  @SuppressWarnings("unchecked") // The item is the outcome of this wait.
  private @Nullable T fetch(@Nullable Predicate<? super T> filter, double timeout) {
    SimProcess process = scheduler.running(meters.path, "take", timeout);
    process.await(take(process, filter), timeout);
    return (T) process.item;
  }

  private Take take(@Nullable SimProcess by, @Nullable Predicate<? super T> filter) {
    Take take = new Take(by, filter);
    T item = remove(filter, by);
    if (item == null) {
      lines.takers.join(take);
    } else {
      lines.takers.record(take);
      take.succeed(item);
    }
    return take;
  }

  private @Nullable T remove(@Nullable Predicate<? super T> filter, @Nullable SimProcess by) {
    Put put = lines.putters.first();
    for (Iterator<T> stored = items.iterator(); stored.hasNext(); ) {
      T item = stored.next();
      if (suits(item, filter)) {
        stored.remove();
        lines.countTake(by);
        if (put != null && items.size() < capacity) {
          items.addLast(accept(put));
        } else {
          meters.setContent(meters.content() - 1);
        }
        return item;
      }
    }
    // With no room, an item passes from hand to hand.
    for (; put != null; put = lines.putters.waits.after(put)) {
      if (suits(put.item, filter)) {
        lines.countTake(by);
        return accept(put);
      }
    }
    return null;
  }

  /** Gives an item to the first who waits for one like it; false if nobody does. */
  private boolean handOver(T item) {
    for (Take take = lines.takers.first(); take != null; take = lines.takers.waits.after(take)) {
      if (suits(item, take.filter)) {
        lines.countTake(take.owner);
        lines.takers.serve(take);
        take.succeed(item);
        return true;
      }
    }
    return false;
  }

  private T accept(Put put) {
    lines.countPut(put.owner);
    lines.putters.serve(put);
    put.succeed(null);
    return put.item;
  }

  private boolean suits(T item, @Nullable Predicate<? super T> filter) {
    scheduler.kernel.enterCallback();
    try {
      return filter == null || filter.test(item);
    } finally {
      scheduler.kernel.leaveCallback();
    }
  }

  private final class Put extends Wait<Void> {
    final T item;

    Put(SimProcess owner, T item) {
      super(owner.scheduler, owner);
      this.item = item;
      lines.putters.join(this);
    }

    @Override
    void withdraw() {
      lines.putters.leave(this);
    }

    @Override
    List<?> causes() {
      return List.of(lines.putters);
    }

    @Override
    String describe() {
      return "room in " + meters.path.name();
    }
  }

  private final class Take extends Wait<T> {
    final @Nullable Predicate<? super T> filter;

    Take(@Nullable SimProcess owner, @Nullable Predicate<? super T> filter) {
      super(StoreNode.this.scheduler, owner);
      this.filter = filter;
    }

    @Override
    void withdraw() {
      lines.takers.leave(this);
    }

    /** The item goes back to the front, even if the store has filled up since. */
    @Override
    boolean undo() {
      T item = Objects.requireNonNull(outcome);
      meters.takes--;
      if (!handOver(item)) {
        items.addFirst(item);
        meters.setContent(meters.content() + 1);
      }
      return true;
    }

    @Override
    List<?> causes() {
      return List.of(lines.takers);
    }

    @Override
    String describe() {
      return "an item from " + meters.path.name();
    }
  }
}
