package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Overseer;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.station.RequestTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The processes of one replication. It has no loop of its own: they run in the kernel's events. The
 * subclass knows the public exception types, which lie above this package.
 */
public abstract class Scheduler implements Overseer {
  final Kernel kernel;
  final Timers wakeUps;
  final Timers timeouts;
  final List<Waitable> waitables = new ArrayList<>();
  final Set<Join> joins = new LinkedHashSet<>();
  final Line<Visit> visits;

  /** Those that the model has suspended; preemption is not counted here. */
  final Set<SimProcess> suspended = new LinkedHashSet<>();

  /** Whether a process has been resumed by another than the one that suspended it. */
  boolean othersResume;

  /** The latest process to run in an event that was not its own wake-up. */
  @Nullable SimProcess guest;

  /** Above 0 while a handler or a condition runs, which must not wait even within a process. */
  int callbacks;

  final ResourceWaits resources;
  private final RequestTable requests;
  private final Conditions conditions;
  private final List<ProcessType<?>> types = new ArrayList<>();
  private final Map<Class<?>, ProcessType<?>> byClass = new HashMap<>();
  private @Nullable WorkerPool workers;
  private boolean hasConditions;

  // The helpers only store the reference.
  @SuppressWarnings("this-escape")
  protected Scheduler(Kernel kernel) {
    this.kernel = kernel;
    wakeUps = kernel.wakeUps();
    timeouts = new Timers(kernel.root().member("time-out"), Phase.PATIENCE);
    visits = new Line<>();
    conditions = new Conditions(this);
    waitables.add(conditions);
    requests = RequestTable.of(kernel);
    resources = new ResourceWaits(kernel, requests);
    waitables.add(resources);
    kernel.oversee(this);
  }

  final boolean isInCallback() {
    return callbacks != 0 || requests.isInHandler();
  }

  protected abstract RuntimeException exceptionFor(Notice notice);

  protected abstract boolean isTurnedAway(Throwable thrown);

  /** What the run fails with when a process's method throws. */
  protected abstract RuntimeException uncaught(SimProcess process, Throwable thrown);

  /** The process that is about to wait in {@code operation}. */
  public static SimProcess running(Kernel kernel, String operation) {
    Scheduler scheduler = kernel.overseer() instanceof Scheduler found ? found : null;
    SimProcess process = scheduler == null ? null : scheduler.current();
    if (process == null) {
      if (scheduler != null && scheduler.workers != null) {
        scheduler.workers.refuseIfClosing();
      }
      throw outsideProcess(operation);
    }
    process.beginWait(operation);
    return process;
  }

  /** Starts a process after the wake-ups already due at this instant. */
  public static void start(Kernel kernel, AbstractEntity entity) {
    ProcessType<?> processType =
        kernel.overseer() instanceof Scheduler scheduler ? scheduler.typeOf(entity) : null;
    if (processType == null) {
      throw new ModelFault(
          "sim.start was given "
              + Entities.describe(entity)
              + ", but the model knows no @Lifecycle method of that class; give it one, and nest"
              + " the class in the model or list it in @Model(entities = ...)");
    }
    kernel.population().adopt(entity);
    processType.startAny(entity, null).wake(true);
  }

  public static boolean waitUntil(Kernel kernel, BooleanSupplier condition, double timeout) {
    SimProcess process = running(kernel, "sim.waitUntil");
    process.scheduler.hasConditions = true;
    return process.scheduler.conditions.await(
        process, condition, Wait.checked("sim.waitUntil", timeout));
  }

  /** Runs the process of what a source method returned, up to its first wait; false if none. */
  public final boolean begin(AbstractEntity entity, ComponentPath source) {
    ProcessType<?> processType = typeOf(entity);
    if (processType != null) {
      processType.startAny(entity, source).runNow();
    }
    return processType != null;
  }

  /** Asks the conditions again. It follows every event. */
  public final void refresh() {
    if (hasConditions) {
      conditions.refresh();
    }
  }

  @Override
  public final boolean takesBack(AbstractEntity job, boolean served) {
    SimProcess process = Actors.processOf(job);
    // A copy made by a fork shares the process of its original, but is not part of it.
    if (process == null || process.entity != job) {
      return false;
    }
    if (process.awaited instanceof Visit visit) {
      visit.end(served);
    }
    return true;
  }

  @Override
  public final boolean isAwaitedTrue() {
    return conditions.firstSatisfied() != null;
  }

  @Override
  public final void finished(boolean nothingLeft) {
    Stuck.report(this, nothingLeft);
  }

  @Override
  public final void retrace(Throwable thrown) {
    for (ProcessType<?> processType : types) {
      processType.retrace(thrown);
    }
  }

  static ModelFault outsideProcess(String operation) {
    return new ModelFault(
        operation
            + " was called outside a process; only a @Lifecycle method, and what it calls, can"
            + " wait, and only for itself; in a handler or a callback use sim.after or sim.start");
  }

  /** Explains why a process may not wait now. */
  final ModelFault refusal(SimProcess process, String operation) {
    if (workers != null) {
      workers.refuseIfClosing();
    }
    return (current() == process || wakeUps.running() == process) && !isInCallback()
        ? process.unseenWait()
        : outsideProcess(operation + " of " + process);
  }

  /** Every wait that has an object. */
  final List<Wait> waits() {
    List<Wait> waits = new ArrayList<>(joins);
    waits.addAll(visits.toList());
    for (Waitable waitable : waitables) {
      waitable.addWaits(waits);
    }
    return waits;
  }

  /** The live processes, some of them more than once. */
  final Stream<SimProcess> lives() {
    return Stream.of(
            Stream.of(guest, wakeUps.running()),
            wakeUps.pending().stream(),
            suspended.stream(),
            waits().stream().map(wait -> wait.process))
        .<Object>flatMap(some -> some)
        .filter(any -> any instanceof SimProcess)
        .map(SimProcess.class::cast);
  }

  final @Nullable SimProcess current() {
    SimProcess process = wakeUps.running() instanceof SimProcess woken ? woken : guest;
    return process != null && process.isRunning() ? process : null;
  }

  final void enrol(ProcessType<?> processType) {
    types.add(processType);
    byClass.putIfAbsent(processType.type, processType);
  }

  final String nameOf(AbstractEntity entity) {
    ProcessType<?> processType = typeOf(entity);
    return processType == null ? "process" : processType.name;
  }

  final WorkerPool workers() {
    if (workers == null) {
      workers = new WorkerPool(this);
      kernel.onClose(workers);
    }
    return workers;
  }

  private @Nullable ProcessType<?> typeOf(AbstractEntity entity) {
    ProcessType<?> processType = null;
    for (Class<?> type = entity.getClass();
        processType == null && type != null;
        type = type.getSuperclass()) {
      processType = byClass.get(type);
    }
    return processType;
  }
}
