package dev.sojourn.internal.process;

import dev.sojourn.Container;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ComponentPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a container of an amount. Nobody overtakes in either line. */
final class ContainerNode implements Container {
  /** Forgives rounding, so that 0.1 can be taken three times from 0.3. */
  private static final double SLACK = 1e-9;

  private final Scheduler scheduler;
  private final SupplyMeters meters;
  private final ComponentPath path;
  private final StockLines<Transfer, Transfer> lines;
  private final double capacity;

  ContainerNode(Scheduler scheduler, SupplyMeters meters, double capacity, double initial) {
    this.scheduler = scheduler;
    this.meters = meters;
    this.capacity = capacity;
    path = meters.path;
    lines = new StockLines<>(meters);
    if (!(capacity > 0 && initial >= 0 && initial <= capacity && initial < Wait.FOR_EVER)) {
      throw new BadInput(
          path.nameOf("initial")
              + " is "
              + Words.number(initial)
              + " and "
              + path.nameOf("capacity")
              + " is "
              + Words.number(capacity)
              + ", but the capacity must be above 0, and the initial amount finite and from 0 to"
              + " the capacity");
    }
    meters.setContent(initial);
  }

  @Override
  public double level() {
    return meters.content();
  }

  @Override
  public double capacity() {
    return capacity;
  }

  @Override
  public int waiting() {
    return lines.waiting();
  }

  @Override
  public void put(double amount) {
    put(amount, Wait.FOR_EVER);
  }

  @Override
  public boolean put(double amount, double timeout) {
    return move(true, amount, timeout);
  }

  @Override
  public void take(double amount) {
    take(amount, Wait.FOR_EVER);
  }

  @Override
  public boolean take(double amount, double timeout) {
    return move(false, amount, timeout);
  }

  @Override
  public boolean offer(double amount) {
    return moveAtOnce(true, checked("offer", amount));
  }

  @Override
  public boolean poll(double amount) {
    return moveAtOnce(false, checked("poll", amount));
  }

  private boolean move(boolean in, double amount, double timeout) {
    String operation = in ? "put" : "take";
    SimProcess process = scheduler.running(path, operation, timeout);
    if (checked(operation, amount) * (1 - SLACK) > capacity) {
      throw new ModelFault(
          path.nameOf(operation)
              + " was given "
              + Words.number(amount)
              + ", but the capacity is "
              + Words.number(capacity)
              + ", so it would wait for ever; move less at a time, or raise the capacity");
    }
    if (moveAtOnce(in, amount)) {
      (in ? meters.putWaits : meters.waits).record(0);
      return true;
    }
    return process.await(new Transfer(process, in, amount), timeout);
  }

  private boolean moveAtOnce(boolean in, double amount) {
    boolean moved = lineOf(in).size() == 0 && apply(in, amount, scheduler.current());
    if (moved) {
      dispatch();
    }
    return moved;
  }

  private void dispatch() {
    boolean served = true;
    while (served) {
      served = serveFirst(false) || serveFirst(true);
    }
  }

  private boolean serveFirst(boolean in) {
    Transfer first = lineOf(in).first();
    if (first == null || !apply(in, first.amount, first.owner)) {
      return false;
    }
    lineOf(in).serve(first);
    first.succeed(null);
    return true;
  }

  private boolean apply(boolean in, double amount, @Nullable SimProcess by) {
    if (amount * (1 - SLACK) > (in ? capacity - level() : level())) {
      return false;
    }
    if (in) {
      lines.countPut(by);
      meters.setContent(Math.min(capacity, level() + amount));
    } else {
      lines.countTake(by);
      meters.setContent(Math.max(0, level() - amount));
    }
    return true;
  }

  private SupplyLine<Transfer> lineOf(boolean in) {
    return in ? lines.putters : lines.takers;
  }

  private double checked(String operation, double amount) {
    if (amount >= 0 && amount < Wait.FOR_EVER) {
      return amount;
    }
    throw new ModelFault(
        path.nameOf(operation)
            + " was given "
            + Words.number(amount)
            + ", but an amount must be finite and 0 or more");
  }

  /** A wait to put or to take. */
  private final class Transfer extends Wait<Void> {
    final boolean in;
    final double amount;

    Transfer(SimProcess owner, boolean in, double amount) {
      super(owner.scheduler, owner);
      this.in = in;
      this.amount = amount;
      lineOf(in).join(this);
    }

    @Override
    void withdraw() {
      lineOf(in).leave(this);
      dispatch();
    }

    /** What was taken goes back, even if the container has filled up since. */
    @Override
    boolean undo() {
      if (!in) {
        meters.takes--;
        meters.setContent(level() + amount);
        dispatch();
      }
      return !in;
    }

    @Override
    List<?> causes() {
      return List.of(lineOf(in));
    }

    @Override
    String describe() {
      return (in ? "room for " : "")
          + Words.number(amount)
          + (in ? " in " : " from ")
          + path.name()
          + ", which holds "
          + Words.number(level());
    }
  }
}
