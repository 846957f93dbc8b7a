package dev.sojourn.internal.bind;

import dev.sojourn.Container;
import dev.sojourn.Interrupted;
import dev.sojourn.Signal;
import dev.sojourn.Store;
import dev.sojourn.TurnedAway;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.process.ContainerNode;
import dev.sojourn.internal.process.Notice;
import dev.sojourn.internal.process.Scheduler;
import dev.sojourn.internal.process.SignalNode;
import dev.sojourn.internal.process.SimProcess;
import dev.sojourn.internal.process.StoreNode;

/** Joins the processes of one replication to the public types. */
public final class Processes extends Scheduler {
  public Processes(Kernel kernel) {
    super(kernel);
  }

  public Signal signal(ComponentPath path) {
    return new BoundSignal(this, path);
  }

  public <T> Store<T> store(ComponentPath path, double capacity) {
    return new BoundStore<>(this, path, capacity);
  }

  public Container container(ComponentPath path, double capacity, double initial) {
    return new BoundContainer(this, path, capacity, initial);
  }

  @Override
  protected RuntimeException exceptionFor(Notice notice) {
    return notice.kind() == Notice.Kind.INTERRUPT
        ? new Interrupted(notice.cause(), notice.remaining())
        : new TurnedAway(String.valueOf(notice.cause()), notice.kind() == Notice.Kind.RENEGED);
  }

  @Override
  protected boolean isTurnedAway(Throwable thrown) {
    return thrown instanceof TurnedAway;
  }

  @Override
  protected RuntimeException uncaught(SimProcess process, Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException unchecked && !(thrown instanceof Interrupted)) {
      return unchecked;
    }
    ModelFault fault =
        new ModelFault(
            thrown instanceof Interrupted
                ? process
                    + " was interrupted in a wait that does not expect it; catch Interrupted there,"
                    + " or use sim.suspend and sim.resume to pause the process"
                : thrown.toString());
    fault.setStackTrace(thrown.getStackTrace());
    return fault;
  }

  private static final class BoundSignal extends SignalNode implements Signal {
    BoundSignal(Scheduler scheduler, ComponentPath path) {
      super(scheduler, path);
    }
  }

  private static final class BoundStore<T> extends StoreNode<T> implements Store<T> {
    BoundStore(Scheduler scheduler, ComponentPath path, double capacity) {
      super(scheduler, path, capacity);
    }
  }

  private static final class BoundContainer extends ContainerNode implements Container {
    BoundContainer(Scheduler scheduler, ComponentPath path, double capacity, double initial) {
      super(scheduler, path, capacity, initial);
    }
  }
}
