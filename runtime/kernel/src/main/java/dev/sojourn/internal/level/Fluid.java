package dev.sojourn.internal.level;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Grid;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Overseer;
import dev.sojourn.internal.kernel.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The source that moves a model's levels. After each event it looks ahead, to the next event, the
 * end of an integration step or a crossing, whichever is first, and falls due there. Firing does
 * nothing by itself: as after any event, guards and thresholds are then asked again.
 */
public final class Fluid extends Clock {
  private final List<LevelVariable> levels = new ArrayList<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private final List<Crossings.Guard> guards = new ArrayList<>();
  private final List<VaryingSpeed> varyingSpeeds = new ArrayList<>();
  private final @Nullable Grid grid;
  private boolean isRunning;

  @SuppressWarnings("NullAway.Init") // Made by start(), once the arrays have their lengths.
  private Trajectory trajectory;

  public Fluid(Kernel kernel) {
    super(kernel.root().member("levels"), Phase.SCHEDULE);
    grid = kernel.setup().step() > 0 ? new Grid(kernel.setup().step()) : null;
    guards.add(new Crossings.Guard("the condition of a waitUntil", this::isAwaitedTrue));
  }

  void add(LevelVariable level) {
    levels.add(level);
  }

  void add(Threshold threshold) {
    thresholds.add(threshold);
  }

  /** Has a clock's guard asked again whenever the levels change its answer. */
  public void watch(Clock clock, BooleanSupplier guard) {
    guards.add(new Crossings.Guard("the guard of " + clock.name(), guard));
  }

  /**
   * Has a clock's speed integrated along with the levels.
   *
   * @param refresh makes the clock ask the result for its speed, if it is running
   */
  public VaryingSpeed varying(Clock clock, DoubleSupplier speed, Runnable refresh) {
    VaryingSpeed varying = new VaryingSpeed(clock, speed, refresh);
    varyingSpeeds.add(varying);
    return varying;
  }

  /** Runs after the start handlers. */
  public void start() {
    Equations equations = new Equations(kernel, levels, varyingSpeeds);
    Crossings crossings = new Crossings(kernel, equations, thresholds, guards);
    trajectory = new Trajectory(kernel, equations, thresholds, crossings);
    equations.read(trajectory.start.value);
    thresholds.forEach(Threshold::arm);
    setDue(0);
  }

  /** Runs before each event: brings the levels up to the clock. */
  public void elapse() {
    isRunning = true;
    trajectory.catchUp();
    for (VaryingSpeed varying : trajectory.equations.varyingSpeeds) {
      varying.release();
    }
  }

  /** Runs first after each event: takes up what it assigned to levels. */
  public void takeJumps() {
    trajectory.equations.read(trajectory.start.value);
  }

  /** Runs last after each event. */
  public void lookAhead() {
    double now = kernel.now();
    for (int i = 0; i < thresholds.size(); i++) {
      thresholds.get(i).notice(now);
    }
    if (!isRunning) {
      return;
    }
    setDue(NEVER);
    VaryingSpeed[] all = trajectory.equations.varyingSpeeds;
    for (VaryingSpeed varying : all) {
      varying.begin(now);
    }
    if (kernel.nextDue() <= now) {
      return;
    }
    trajectory.extend(limit(now));
    LevelState end = trajectory.end;
    for (int j = 0; j < all.length; j++) {
      if (end.varied[j]) {
        all[j].impose(Math.max(0, end.work[j] / (end.time - now)));
      }
    }
    if (end.time < kernel.nextDue()) {
      setDue(end.time);
    }
  }

  private double limit(double now) {
    double stepEnd = grid == null ? NEVER : grid.ceiling(Math.nextUp(now));
    if (kernel.setup().stepping()) {
      return stepEnd;
    }
    double until = kernel.setup().until();
    return Math.min(Math.min(stepEnd, kernel.nextDue()), now < until ? until : NEVER);
  }

  /** A threshold's event often turns a level round, and a long step would miss its return. */
  void shortenStep() {
    trajectory.shortenStep();
  }

  double value(int cell) {
    return trajectory.present().value[cell];
  }

  double area(int cell) {
    return trajectory.area(cell);
  }

  private boolean isAwaitedTrue() {
    Overseer processes = kernel.overseer();
    return processes != null && processes.isAwaitedTrue();
  }

  @Override
  protected boolean followsTime() {
    return true;
  }

  @Override
  public void fire() {
    kernel.uncount();
  }

  @Override
  protected boolean isBackground() {
    return true;
  }
}
