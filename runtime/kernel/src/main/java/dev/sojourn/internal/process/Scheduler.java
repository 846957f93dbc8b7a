package dev.sojourn.internal.process;

import dev.sojourn.Container;
import dev.sojourn.Interrupted;
import dev.sojourn.Signal;
import dev.sojourn.Store;
import dev.sojourn.TurnedAway;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Overseer;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.random.Lineage;
import dev.sojourn.internal.station.Request;
import dev.sojourn.internal.station.RequestTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The processes of one replication. It has no loop of its own: they run in the kernel's events. */
public final class Scheduler implements Overseer {
  final Kernel kernel;
  final Timers wakeUps;
  final Timers timeouts;
  final RequestTable requests;
  final Acquisitions acquisitions;
  final Conditions conditions = new Conditions(this);

  /** Those that the model has suspended; preemption is not counted here. */
  final Set<SimProcess> suspended = new LinkedHashSet<>();

  /** Whether a process has been resumed by another than the one that suspended it. */
  boolean othersResume;

  /** Whether any process has waited for a condition. */
  boolean hasConditions;

  /** The latest process to run in an event that was not its own wake-up. */
  @Nullable SimProcess guest;

  private final List<Wait<?>> blocking = new ArrayList<>();
  private final List<ProcessType<?>> types = new ArrayList<>();
  private final Map<Class<?>, ProcessType<?>> byClass = new HashMap<>();
  private final Map<String, Lineage> lineages = new HashMap<>();
  private @Nullable Groups groups;
  private @Nullable WorkerPool workers;

  public Scheduler(Kernel kernel) {
    this.kernel = kernel;
    wakeUps = kernel.wakeUps();
    timeouts = new Timers(kernel.root().member("time-out"), Phase.PATIENCE);
    requests = RequestTable.of(kernel);
    acquisitions = new Acquisitions(requests);
    kernel.oversee(this);
  }

  static Scheduler of(Kernel kernel, String operation) {
    if (kernel.overseer() instanceof Scheduler scheduler) {
      return scheduler;
    }
    throw new ModelFault(
        operation
            + " is for processes, and this model has none; give an entity class a @Lifecycle"
            + " method, or use sim.after");
  }

  public Signal signal(ComponentPath path) {
    return new SignalNode(this, kernel.measure(new SupplyMeters(path, null)));
  }

  public <T> Store<T> store(ComponentPath path, double capacity) {
    SupplyMeters meters = kernel.measure(new SupplyMeters(path, "size"));
    return new StoreNode<>(this, meters, path.settings().number("capacity", capacity));
  }

  public Container container(ComponentPath path, double capacity, double initial) {
    return new ContainerNode(
        this,
        kernel.measure(new SupplyMeters(path, "level")),
        path.settings().number("capacity", capacity),
        path.settings().number("initial", initial));
  }

  /** Runs the process of what a source method returned, up to its first wait; false if none. */
  public boolean begin(AbstractEntity entity, ComponentPath source) {
    ProcessType<?> type = typeOf(entity);
    if (type != null) {
      type.startAny(entity, source).runNow();
    }
    return type != null;
  }

  /** Asks the conditions again. It follows every event. */
  public void refresh() {
    if (hasConditions) {
      conditions.refresh();
    }
  }

  @Override
  public boolean takesBack(AbstractEntity entity, boolean served) {
    SimProcess process = SimProcess.of(entity);
    // A copy made by a fork shares the process of its original, but is not part of it.
    if (process == null || process.entity != entity) {
      return false;
    }
    if (process.awaited instanceof Visit visit) {
      if (served) {
        visit.succeed(null);
      } else {
        visit.lapse();
      }
    }
    return true;
  }

  @Override
  public boolean isAwaitedTrue() {
    return conditions.isAnyTrue();
  }

  @Override
  public void finished(boolean nothingLeft) {
    acquisitions.reportOversize(nothingLeft);
    new StuckReport(this, nothingLeft).warn();
  }

  @Override
  public void retrace(Throwable thrown) {
    for (ProcessType<?> type : types) {
      type.retrace(thrown);
    }
  }

  /** A process has returned, or has thrown. One that is turned away leaves, as from a station. */
  void end(SimProcess process, @Nullable Throwable thrown) {
    if (thrown != null
        && !(thrown instanceof TurnedAway || thrown instanceof ProcessControl.Aborted)) {
      throw uncaught(process, thrown);
    } else if (!process.isRunning()) {
      throw process.unseenWait();
    }
    process.status = SimProcess.ENDED;
    if (process.latest != Request.NONE) {
      acquisitions.giveBackAll(process, thrown == null && !process.isAborted());
    }
    if (process.isAborted()) {
      Processes.remove(kernel, process.entity);
    } else if (thrown == null) {
      Population.exit(process.entity, kernel.now());
    } else {
      Population.discard(process.entity);
    }
    if (process.control != null) {
      process.control.end();
    }
  }

  private static RuntimeException uncaught(SimProcess process, Throwable thrown) {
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

  /** The process whose code is running, if one's is. */
  @Nullable SimProcess current() {
    SimProcess process = wakeUps.running() instanceof SimProcess woken ? woken : guest;
    return process != null && process.isRunning() ? process : null;
  }

  /** The process that is about to wait in {@code operation}. */
  SimProcess running(String operation) {
    SimProcess process = current();
    if (process == null) {
      throw refusal(null, operation);
    }
    process.beginWait(operation, 0);
    return process;
  }

  /** The same for a method of a signal, a store or a container, whose name only a fault needs. */
  SimProcess running(ComponentPath owner, String method, double timeout) {
    boolean isFine = timeout >= 0 && current() != null && !kernel.isInCallback();
    String operation = isFine ? method : owner.nameOf(method);
    Wait.checked(operation, timeout);
    return running(operation);
  }

  /** Explains why there can be no wait now. */
  ModelFault refusal(@Nullable SimProcess process, String operation) {
    if (workers != null) {
      workers.refuseIfClosing();
    }
    if (process == null) {
      return AbstractProcess.outsideProcess(operation);
    }
    return (current() == process || wakeUps.running() == process) && !kernel.isInCallback()
        ? process.unseenWait()
        : AbstractProcess.outsideProcess(operation + " of " + process);
  }

  /** The waits that block their owners, in no particular order. */
  List<Wait<?>> blocking() {
    return blocking;
  }

  void enlist(Wait<?> wait) {
    wait.slot = blocking.size();
    blocking.add(wait);
  }

  void delist(Wait<?> wait) {
    Wait<?> last = blocking.remove(blocking.size() - 1);
    if (last != wait) {
      last.slot = wait.slot;
      blocking.set(last.slot, last);
    }
  }

  void enrol(ProcessType<?> type) {
    types.add(type);
    byClass.putIfAbsent(type.type, type);
  }

  /** That of a source, or of whatever else starts entities outside a process. */
  Lineage lineage(String name) {
    Lineage lineage = lineages.get(name);
    if (lineage == null) {
      lineage = new Lineage(name);
      lineages.put(name, lineage);
    }
    return lineage;
  }

  /** Has a request end with the process that made it, if one did. */
  <W extends Wait<?>> W owned(W request) {
    if (request.owner != null) {
      request.owner.control().own(request);
    }
    return request;
  }

  boolean isDaemon(SimProcess process) {
    ProcessType<?> type = typeOf(process.entity);
    return type != null && type.isDaemon();
  }

  String nameOf(AbstractEntity entity) {
    ProcessType<?> type = typeOf(entity);
    return type == null ? "process" : type.name;
  }

  Groups groups() {
    if (groups == null) {
      groups = new Groups(this);
    }
    return groups;
  }

  WorkerPool workers() {
    if (workers == null) {
      workers = new WorkerPool(this);
      kernel.onClose(workers);
    }
    return workers;
  }

  @Nullable ProcessType<?> typeOf(AbstractEntity entity) {
    ProcessType<?> type = null;
    for (Class<?> at = entity.getClass(); type == null && at != null; at = at.getSuperclass()) {
      type = byClass.get(at);
    }
    return type;
  }
}
