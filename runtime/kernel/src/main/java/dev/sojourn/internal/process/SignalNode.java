package dev.sojourn.internal.process;

import dev.sojourn.Pending;
import dev.sojourn.Signal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a signal. It has no memory: firing wakes only those who already wait. */
final class SignalNode implements Signal {
  private final Scheduler scheduler;
  private final SupplyMeters meters;
  private final SupplyLine<Next> line;

  SignalNode(Scheduler scheduler, SupplyMeters meters) {
    this.scheduler = scheduler;
    this.meters = meters;
    line = new SupplyLine<>(meters, meters.waits);
  }

  @Override
  public void await() {
    await(Wait.FOR_EVER);
  }

  @Override
  public boolean await(double timeout) {
    SimProcess process = scheduler.running(meters.path, "await", timeout);
    return process.await(new Next(process), timeout);
  }

  @Override
  public Pending<Void> next() {
    return scheduler.owned(new Next(scheduler.current()));
  }

  @Override
  public void fire() {
    boolean more = fireOne();
    while (more) {
      more = wakeFirst();
    }
  }

  @Override
  public boolean fireOne() {
    meters.puts++;
    line.supplied(scheduler.current());
    return wakeFirst();
  }

  @Override
  public int waiting() {
    return line.size();
  }

  private boolean wakeFirst() {
    Next first = line.first();
    if (first != null) {
      line.serve(first);
      first.succeed(null);
    }
    return first != null;
  }

  private final class Next extends Wait<Void> {
    Next(@Nullable SimProcess owner) {
      super(SignalNode.this.scheduler, owner);
      line.join(this);
    }

    @Override
    void withdraw() {
      line.leave(this);
    }

    @Override
    boolean mayBeShared() {
      return true;
    }

    @Override
    List<?> causes() {
      return List.of(line);
    }

    @Override
    String describe() {
      return "the signal " + meters.path.name();
    }
  }
}
