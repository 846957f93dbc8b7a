package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Overseer;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.station.Line;
import dev.sojourn.internal.station.Rule;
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
  final Set<Life> suspended = new LinkedHashSet<>();

  /** Whether a process has been resumed by another than the one that suspended it. */
  boolean othersResume;

  /** The latest process to run in an event that was not its own wake-up. */
  @Nullable Life guest;

  /** Above 0 while a handler or a condition runs, which must not wait even within a process. */
  int callbacks;

  private final Conditions conditions;
  private final List<Script<?>> scripts = new ArrayList<>();
  private final Map<Class<?>, Script<?>> byClass = new HashMap<>();
  private @Nullable Workers workers;
  private boolean hasConditions;

  // The helpers only store the reference.
  @SuppressWarnings("this-escape")
  protected Scheduler(Kernel kernel) {
    this.kernel = kernel;
    wakeUps = kernel.wakeUps();
    timeouts = new Timers(kernel.root().member("time-out"), Phase.PATIENCE);
    visits = Rule.FIFO.line(kernel.root());
    conditions = new Conditions(this);
    waitables.add(conditions);
    kernel.oversee(this);
  }

  protected abstract RuntimeException exceptionFor(Notice notice);

  protected abstract boolean isTurnedAway(Throwable thrown);

  /** What the run fails with when a process's method throws. */
  protected abstract RuntimeException uncaught(Life life, Throwable thrown);

  /** The process that is about to wait in {@code operation}. */
  public static Life running(Kernel kernel, String operation) {
    Scheduler scheduler = kernel.overseer() instanceof Scheduler found ? found : null;
    Life life = scheduler == null ? null : scheduler.current();
    if (life == null) {
      if (scheduler != null && scheduler.workers != null) {
        scheduler.workers.refuseIfClosing();
      }
      throw outsideProcess(operation);
    }
    life.beginWait(operation);
    return life;
  }

  /** Starts a process after the wake-ups already due at this instant. */
  public static void start(Kernel kernel, AbstractEntity actor) {
    Script<?> script =
        kernel.overseer() instanceof Scheduler scheduler ? scheduler.scriptOf(actor) : null;
    if (script == null) {
      throw new ModelFault(
          "sim.start was given "
              + Entities.describe(actor)
              + ", but the model knows no @Lifecycle method of that class; give it one, and nest"
              + " the class in the model or list it in @Model(entities = ...)");
    }
    kernel.population().adopt(actor);
    script.lifeOfAny(actor, null).wake(true);
  }

  public static boolean waitUntil(Kernel kernel, BooleanSupplier condition, double timeout) {
    Life life = running(kernel, "sim.waitUntil");
    life.scheduler.hasConditions = true;
    return life.scheduler.conditions.await(life, condition, Wait.checked("sim.waitUntil", timeout));
  }

  /** Runs the process of what a source method returned, up to its first wait; false if none. */
  public final boolean begin(AbstractEntity actor, ComponentPath source) {
    Script<?> script = scriptOf(actor);
    if (script != null) {
      script.lifeOfAny(actor, source).runNow();
    }
    return script != null;
  }

  /** Asks the conditions again. It follows every event. */
  public final void refresh() {
    if (hasConditions) {
      conditions.refresh();
    }
  }

  @Override
  public final boolean takesBack(AbstractEntity job, boolean served) {
    Life life = Actors.life(job);
    // A copy made by a fork shares the life of its original, but is not part of it.
    if (life == null || life.actor != job) {
      return false;
    }
    if (life.awaited instanceof Visit visit) {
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
    for (Script<?> script : scripts) {
      script.retrace(thrown);
    }
  }

  static ModelFault outsideProcess(String operation) {
    return new ModelFault(
        operation
            + " was called outside a process; only a @Lifecycle method, and what it calls, can"
            + " wait, and only for itself; in a handler or a callback use sim.after or sim.start");
  }

  /** Explains why a process may not wait now. */
  final ModelFault refusal(Life life, String operation) {
    if (workers != null) {
      workers.refuseIfClosing();
    }
    return (current() == life || wakeUps.running() == life) && callbacks == 0
        ? life.unseenWait()
        : outsideProcess(operation + " of " + life);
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

  /** The live processes but those that wait in a lane, some of them more than once. */
  final Stream<Life> lives() {
    return Stream.of(
            Stream.of(guest, wakeUps.running()),
            wakeUps.pending().stream(),
            suspended.stream(),
            waits().stream().map(wait -> wait.life))
        .<Object>flatMap(some -> some)
        .filter(any -> any instanceof Life life && !life.isQueued())
        .map(Life.class::cast);
  }

  final @Nullable Life current() {
    Life life = wakeUps.running() instanceof Life woken ? woken : guest;
    return life != null && life.isRunning() ? life : null;
  }

  final void enrol(Script<?> script) {
    scripts.add(script);
    byClass.putIfAbsent(script.type, script);
  }

  final String nameOf(AbstractEntity actor) {
    Script<?> script = scriptOf(actor);
    return script == null ? "process" : script.name;
  }

  final Workers workers() {
    if (workers == null) {
      workers = new Workers(this);
      kernel.onClose(workers);
    }
    return workers;
  }

  private @Nullable Script<?> scriptOf(AbstractEntity actor) {
    Script<?> script = null;
    for (Class<?> type = actor.getClass();
        script == null && type != null;
        type = type.getSuperclass()) {
      script = byClass.get(type);
    }
    return script;
  }
}
