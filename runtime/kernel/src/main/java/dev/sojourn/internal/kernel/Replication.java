package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One run of a model: {@link #build}, {@link #start}, {@link #advance} as often as needed, {@link
 * #finish}, {@link #close}. Where the pauses fall never changes the digits. A bad parameter or file
 * throws {@link BadInput}, and anything else that goes wrong throws {@link RunFailure}.
 */
public final class Replication implements AutoCloseable {
  private final Blueprint blueprint;
  private final Kernel kernel;
  private final boolean hasHorizon;
  private final Audience audience = new Audience();
  private final RunCopier copier;
  private @Nullable ParameterChange planned;
  private double plannedAt;
  private boolean started;
  private boolean hasBackground;
  private int lastAlive;
  private boolean ended;

  private Replication(Blueprint blueprint, Kernel kernel) {
    this.blueprint = blueprint;
    this.kernel = kernel;
    copier = new RunCopier(kernel);
    hasHorizon = kernel.setup().until() < Clock.NEVER;
  }

  /** Builds the model, which declares its parameters. No handler runs and no trace is opened. */
  public static Replication build(Blueprint blueprint, Setup setup) {
    Kernel kernel;
    try {
      kernel = blueprint.build(setup);
    } catch (BadInput e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw RunFailure.of(e, blueprint, setup, 0, "while building the model");
    }
    OpeningHours.declare(kernel);
    setup.parameters().requireAllKnown();
    kernel.chooseArithmetic();
    return new Replication(blueprint, kernel);
  }

  public Kernel kernel() {
    return kernel;
  }

  Blueprint blueprint() {
    return blueprint;
  }

  public RunCopier copier() {
    return copier;
  }

  /** Starts it, unless it is the copy of a run that has started. */
  public void startOnce() {
    if (!started) {
      start();
    }
  }

  /**
   * Runs the start handlers and arms the sources. The solver does so once for each way to start.
   */
  public void start() {
    started = true;
    try {
      kernel.onStart();
      for (StateVariable state : kernel.states) {
        state.begin();
      }
      for (int i = 0; i < kernel.clocks.size(); i++) {
        kernel.clocks.get(i).begin();
        hasBackground |= kernel.clocks.get(i).isBackground();
      }
      ClockReaders.refresh(kernel);
      kernel.seal();
      audience.ties = TieAudit.of(kernel);
      if (audience.ties != null) {
        audience.observers.add(audience.ties);
      }
      if (!hasHorizon && hasBackground && isIdle()) {
        kernel.warn(
            "the run ends at once, since ticks and levels alone do not keep it going; give"
                + " @Model(until = ...) or --until");
      }
    } catch (RuntimeException | Error e) {
      throw explain(e, "at the start");
    }
  }

  /**
   * Fires every event due up to and at {@code time}, which may be infinite, and leaves the clock
   * there. The caller keeps to the horizon, and may go beyond it to lengthen a run.
   *
   * @return false once the model has stopped or, with no horizon, has run out of things to do
   */
  public boolean advance(double time) {
    ParameterChange due = planned;
    if (due != null && time >= plannedAt) {
      planned = null;
      advance(plannedAt);
      due.apply(this);
    }
    if (ended || kernel.isStopped()) {
      return false;
    }
    try {
      kernel.setHorizon(time);
      // Ticks and shifts never cease, so without a horizon each must first ask if work is left.
      boolean mayIdle = !hasHorizon && hasBackground;
      while ((mayIdle || !audience.observers.isEmpty()) && !ended && fireNext()) {
        audience.observers.removeIf(Observer::isDone);
      }
      if (!ended) {
        kernel.loop();
      }
      ended |= kernel.isStopped() || time == Clock.NEVER || (!hasHorizon && isIdle());
      kernel.rest(ended ? kernel.now() : Math.max(time, kernel.now()));
      return !ended;
    } catch (RuntimeException | Error e) {
      throw explain(e, "between events");
    }
  }

  /** Fires the next event; if none is due by {@code horizon}, advances to that and is false. */
  public boolean step(double horizon) {
    if (planned != null && kernel.nextDue() > plannedAt) {
      advance(plannedAt);
    }
    if (ended || kernel.isStopped()) {
      return false;
    }
    try {
      kernel.setHorizon(horizon);
      if (fireNext()) {
        audience.observers.removeIf(Observer::isDone);
        kernel.rest(kernel.now());
        return true;
      }
    } catch (RuntimeException | Error e) {
      throw explain(e, "between events");
    }
    advance(horizon);
    return false;
  }

  /** Brings the levels up to the present, for someone who looks at the model. */
  public void catchUp() {
    kernel.elapse();
  }

  /** Draws the consequences of what was done to the model between events. */
  public void refresh() {
    alter(List.of(), "between events");
  }

  /** Takes some steps between events, and draws the consequences. */
  void alter(List<Runnable> steps, String moment) {
    try {
      kernel.elapse();
      steps.forEach(Runnable::run);
      kernel.refresh();
    } catch (RuntimeException | Error e) {
      throw explain(e, moment);
    }
  }

  /** Changes parameters once the events up to and at this time have fired. */
  public void changeAt(double time, ParameterChange change) {
    planned = change;
    plannedAt = time;
  }

  /** Whether the model has stopped, or has nothing left to do however long it is given. */
  public boolean isOver() {
    return ended || kernel.isStopped() || isIdle();
  }

  /** Warns of the ties seen so far, which a copy would forget. */
  public void reportTies() {
    if (audience.ties != null) {
      audience.ties.report();
    }
  }

  /** Runs the end handlers. Meters of kind FINAL may be read afterwards, through {@link #read}. */
  public void finish() {
    try {
      kernel.elapse();
      kernel.dependencies().audit();
      kernel.dueTimes.report(kernel);
      reportTies();
      Overseer overseer = kernel.overseer();
      if (overseer != null) {
        overseer.finished(!kernel.isStopped() && (ended || kernel.first().due() == Clock.NEVER));
      } else if (ended && !hasHorizon && !kernel.isStopped()) {
        warnOfStranded();
      }
      kernel.onEnd();
    } catch (RuntimeException | Error e) {
      throw explain(e, "at the end");
    }
  }

  /** A meter's numerator, with any failure of the model's own method explained. */
  public double read(Meter meter) {
    try {
      return meter.numerator().getAsDouble();
    } catch (RuntimeException | Error e) {
      throw explain(e, "in metric " + meter.name());
    }
  }

  /** The metrics, in a fixed order. Ask after {@link #start}, which may size arrays. */
  public List<Meter> meters() {
    if (audience.meters == null) {
      audience.meters = new ArrayList<>();
      for (Metered piece : kernel.metered) {
        piece.addMeters(audience.meters);
      }
    }
    return audience.meters;
  }

  public List<Gauge> gauges() {
    List<Gauge> gauges = new ArrayList<>();
    for (Metered piece : kernel.metered) {
      piece.addGauges(gauges);
    }
    return gauges;
  }

  public List<String> warnings() {
    kernel.warnings.addAll(kernel.setup().parameters().input().notices());
    copier.warnOfStatics();
    return List.copyOf(kernel.warnings);
  }

  public void observe(Observer observer) {
    audience.observers.add(observer);
    kernel.population().remember();
  }

  /** Runs every few thousand events. It may throw {@link CancellationException} to give up. */
  public void onPulse(Runnable pulse) {
    kernel.watchdog.pulse = pulse;
  }

  /** The same, after whatever runs there already. */
  public void alsoOnPulse(Runnable pulse) {
    Runnable first = kernel.watchdog.pulse;
    onPulse(
        () -> {
          if (first != null) {
            first.run();
          }
          pulse.run();
        });
  }

  @Override
  public void close() {
    for (Runnable closer : kernel.closers) {
      closer.run();
    }
    kernel.closers.clear();
  }

  /** One turn of the loop, with the observers told. */
  private boolean fireNext() {
    Clock clock = kernel.first();
    if (!hasHorizon && clock.isBackground() && clock.due() > kernel.now() && isIdle()) {
      ended = true;
      return false;
    }
    if (!kernel.enter(clock)) {
      return false;
    }
    kernel.elapse();
    for (Observer observer : audience.observers) {
      observer.before(clock);
    }
    clock.fire();
    kernel.refresh();
    for (Observer observer : audience.observers) {
      observer.after(clock);
    }
    return true;
  }

  private void warnOfStranded() {
    for (Clock clock : kernel.clocks) {
      if (clock.phase == Phase.SERVICE && clock.backlog() > 0) {
        kernel.warn(
            "the run ended with entities still at "
                + clock.path.declared()
                + ", and they are in no sojourn or lifetime; see that it has a server and a speed"
                + " above 0, and give a batch a timeout");
      }
    }
  }

  private boolean isIdle() {
    List<Clock> clocks = kernel.clocks;
    Clock first = kernel.first();
    if (first.due() == Clock.NEVER) {
      return true;
    }
    for (int i = 0; i < clocks.size(); i++) {
      int at = (lastAlive + i) % clocks.size();
      if (clocks.get(at).keepsRunAlive()) {
        lastAlive = at;
        return false;
      }
    }
    return true;
  }

  private RuntimeException explain(Throwable thrown, String otherwise) {
    if (thrown instanceof BadInput || thrown instanceof CancellationException) {
      return (RuntimeException) thrown;
    }
    Throwable cause = thrown;
    if (thrown instanceof OutOfMemoryError) {
      Clock fullest = kernel.watchdog.fullest();
      long backlog = fullest.backlog();
      fullest.abandon();
      cause = new ModelFault(Watchdog.outOfMemory(fullest.name(), backlog));
    }
    Overseer overseer = kernel.overseer();
    if (overseer != null) {
      overseer.retrace(cause);
    }
    Clock firing = kernel.firing();
    String moment = firing == null ? otherwise : "in event " + firing.event();
    return RunFailure.of(cause, blueprint, kernel.setup(), kernel.now(), moment);
  }
}
