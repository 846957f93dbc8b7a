package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ComponentPath;
import org.jspecify.annotations.Nullable;

/** Runs a container of an amount. Nobody overtakes in either line. */
public class ContainerNode extends Depot<ContainerNode.Errand> {
  /** Forgives rounding, so that 0.1 can be taken three times from 0.3. */
  private static final double SLACK = 1e-9;

  private final double capacity;

  public ContainerNode(
      Scheduler scheduler, ComponentPath path, double declaredCapacity, double declaredInitial) {
    super(scheduler, path, "level");
    capacity = path.settings().number("capacity", declaredCapacity);
    double initial = path.settings().number("initial", declaredInitial);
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
    content.set(initial, 0);
  }

  public final double level() {
    return content.value();
  }

  public final double capacity() {
    return capacity;
  }

  public final void put(double amount) {
    put(amount, Wait.FOR_EVER);
  }

  public final boolean put(double amount, double timeout) {
    return move(true, amount, timeout);
  }

  public final void take(double amount) {
    take(amount, Wait.FOR_EVER);
  }

  public final boolean take(double amount, double timeout) {
    return move(false, amount, timeout);
  }

  public final boolean offer(double amount) {
    return moveAtOnce(true, checked(path.nameOf("offer"), amount));
  }

  public final boolean poll(double amount) {
    return moveAtOnce(false, checked(path.nameOf("poll"), amount));
  }

  private boolean move(boolean in, double amount, double timeout) {
    String operation = in ? putting : taking;
    SimProcess process = Scheduler.running(kernel, operation);
    Wait.checked(operation, timeout);
    if (checked(operation, amount) * (1 - SLACK) > capacity) {
      throw new ModelFault(
          operation
              + " was given "
              + Words.number(amount)
              + ", but the capacity is "
              + Words.number(capacity)
              + ", so it would wait for ever; move less at a time, or raise the capacity");
    }
    process.succeeded = moveAtOnce(in, amount);
    if (process.succeeded) {
      (in ? putWaits : waits).record(0);
    } else {
      enter(lineOf(in), new Errand(process, in, amount), timeout);
    }
    return process.succeeded;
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
    Line<Errand> line = lineOf(in);
    if (line.size() == 0 || !apply(in, line.peek().amount, line.peek().process)) {
      return false;
    }
    serve(line, line.peek(), in ? putWaits : waits);
    return true;
  }

  private boolean apply(boolean in, double amount, @Nullable SimProcess by) {
    if (amount * (1 - SLACK) > (in ? capacity - level() : level())) {
      return false;
    }
    count(in, by);
    content.set(
        in ? Math.min(capacity, level() + amount) : Math.max(0, level() - amount), kernel.now());
    return true;
  }

  private Line<Errand> lineOf(boolean in) {
    return in ? putters : takers;
  }

  private static double checked(String operation, double amount) {
    if (amount >= 0 && amount < Wait.FOR_EVER) {
      return amount;
    }
    throw new ModelFault(
        operation
            + " was given "
            + Words.number(amount)
            + ", but an amount must be finite and 0 or more");
  }

  /** A wait to put or to take. */
  final class Errand extends Wait {
    final boolean in;
    final double amount;

    Errand(SimProcess process, boolean in, double amount) {
      super(process);
      this.in = in;
      this.amount = amount;
    }

    @Override
    void withdraw() {
      leave(lineOf(in), this);
      dispatch();
    }

    @Override
    Object line() {
      return in ? ofRoom : ofContent;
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
