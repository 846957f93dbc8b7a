package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.meter.Meter;
import java.util.List;

/** Runs a signal. It has no memory: firing wakes only those who already wait. */
public class SignalNode extends Place {
  private final Line<Listener> line = new Line<>();
  private final String awaiting;
  private final Suppliers firers = new Suppliers(scheduler);
  private long firings;

  public SignalNode(Scheduler scheduler, ComponentPath path) {
    super(scheduler, path);
    awaiting = path.nameOf("await");
  }

  public final void await() {
    await(Wait.FOR_EVER);
  }

  public final boolean await(double timeout) {
    SimProcess process = Scheduler.running(kernel, awaiting);
    enter(line, new Listener(process), Wait.checked(awaiting, timeout));
    return process.succeeded;
  }

  public final void fire() {
    firings++;
    firers.supplied(scheduler.current());
    while (line.size() > 0) {
      serve(line, line.peek(), waits);
    }
  }

  public final boolean fireOne() {
    firings++;
    firers.supplied(scheduler.current());
    boolean anyone = line.size() > 0;
    if (anyone) {
      serve(line, line.peek(), waits);
    }
    return anyone;
  }

  @Override
  public final void addWaits(List<Wait> all) {
    all.addAll(line.toList());
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    meters.add(Meter.count(path.nameOf("count"), () -> (double) firings));
    super.addMeters(meters);
  }

  private final class Listener extends Wait {
    Listener(SimProcess process) {
      super(process);
    }

    @Override
    void withdraw() {
      leave(line, this);
    }

    @Override
    Object line() {
      return firers;
    }

    @Override
    String describe() {
      return "the signal " + path.name();
    }
  }
}
