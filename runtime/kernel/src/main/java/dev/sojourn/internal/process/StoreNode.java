package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ComponentPath;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a store of items, oldest first. No item on the shelf suits anyone who waits to take. */
public class StoreNode<T> extends Depot<StoreNode<T>.Errand> {
  private final ArrayDeque<T> items = new ArrayDeque<>();
  private final double capacity;

  public StoreNode(Scheduler scheduler, ComponentPath path, double declaredCapacity) {
    super(scheduler, path, "size");
    capacity = path.settings().number("capacity", declaredCapacity);
    if (!(capacity >= 0) || capacity != Math.rint(capacity)) {
      throw new BadInput(
          path.nameOf("capacity")
              + " is "
              + Words.number(capacity)
              + ", but a store's capacity must be a whole number, 0 or more");
    }
  }

  public final int size() {
    return items.size();
  }

  public final void put(T item) {
    put(item, Wait.FOR_EVER);
  }

  public final boolean put(T item, double timeout) {
    SimProcess process = Scheduler.running(kernel, putting);
    Wait.checked(putting, timeout);
    process.succeeded = offer(item);
    if (process.succeeded) {
      putWaits.record(0);
    } else {
      enter(putters, new Errand(process, item, null), timeout);
    }
    return process.succeeded;
  }

  public final boolean offer(T item) {
    if (item == null) {
      throw new ModelFault(path.name() + " was given null, but a store holds only objects");
    }
    Errand taker = takerOf(item);
    if (taker != null) {
      count(false, taker.process);
      taker.process.item = item;
      serve(takers, taker, waits);
    } else if (items.size() < capacity) {
      items.add(item);
      content.set(items.size(), kernel.now());
    } else {
      return false;
    }
    count(true, scheduler.current());
    return true;
  }

  @SuppressWarnings("NullAway") // Only a time-out gives null.
  public final T take() {
    return fetch(null, Wait.FOR_EVER);
  }

  public final @Nullable T take(double timeout) {
    return fetch(null, timeout);
  }

  @SuppressWarnings("NullAway") // Only a time-out gives null.
  public final T take(Predicate<? super T> filter) {
    return fetch(filter, Wait.FOR_EVER);
  }

  public final @Nullable T take(Predicate<? super T> filter, double timeout) {
    return fetch(filter, timeout);
  }

  public final @Nullable T poll() {
    return remove(null);
  }

  @SuppressWarnings("unchecked") // Only this store sets the item during the wait.
  private @Nullable T fetch(@Nullable Predicate<? super T> filter, double timeout) {
    SimProcess process = Scheduler.running(kernel, taking);
    Wait.checked(taking, timeout);
    process.item = remove(filter);
    if (process.item != null) {
      waits.record(0);
    } else {
      enter(takers, new Errand(process, null, filter), timeout);
    }
    return (T) process.item;
  }

  private @Nullable T remove(@Nullable Predicate<? super T> filter) {
    for (Iterator<T> shelved = items.iterator(); shelved.hasNext(); ) {
      T item = shelved.next();
      if (suits(item, filter)) {
        shelved.remove();
        count(false, scheduler.current());
        if (putters.size() > 0) {
          items.add(accept(putters.peek()));
        }
        content.set(items.size(), kernel.now());
        return item;
      }
    }
    // With no room, an item passes from hand to hand.
    for (Errand putter : candidates(putters, filter == null)) {
      if (putter.item != null && suits(putter.item, filter)) {
        count(false, scheduler.current());
        return accept(putter);
      }
    }
    return null;
  }

  private @Nullable Errand takerOf(T item) {
    for (Errand taker : candidates(takers, takers.size() > 0 && takers.peek().filter == null)) {
      if (suits(item, taker.filter)) {
        return taker;
      }
    }
    return null;
  }

  /** Spares a long line the copy when its first will do. */
  private List<Errand> candidates(Line<Errand> line, boolean firstWillDo) {
    if (line.size() == 0) {
      return List.of();
    }
    return firstWillDo ? List.of(line.peek()) : line.toList();
  }

  @SuppressWarnings("NullAway") // Whoever waits to put has an item.
  private T accept(Errand putter) {
    count(true, putter.process);
    serve(putters, putter, putWaits);
    return putter.item;
  }

  private boolean suits(T item, @Nullable Predicate<? super T> filter) {
    scheduler.callbacks++;
    try {
      return filter == null || filter.test(item);
    } finally {
      scheduler.callbacks--;
    }
  }

  /** A wait to put an item or, without one, to take. */
  final class Errand extends Wait {
    final @Nullable T item;
    final @Nullable Predicate<? super T> filter;

    Errand(SimProcess process, @Nullable T item, @Nullable Predicate<? super T> filter) {
      super(process);
      this.item = item;
      this.filter = filter;
    }

    @Override
    void withdraw() {
      leave(item == null ? takers : putters, this);
    }

    @Override
    Object line() {
      return item == null ? ofContent : ofRoom;
    }

    @Override
    String describe() {
      return (item == null ? "an item from " : "room in ") + path.name();
    }
  }
}
