package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Alternation;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.ResidualClock;
import dev.sojourn.internal.kernel.ScheduleClock;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** How many servers a node has: by its shifts or its model, and none while it is down. */
final class Roster {
  private final Node<?> node;
  private final @Nullable ScheduleClock shifts;
  private final @Nullable Breakdowns breakdowns;
  private int rostered;
  private int most;
  private boolean down;

  Roster(Node<?> node) {
    this.node = node;
    ComponentPath path = node.path();
    QueueRules rules = node.rules;
    Schedule schedule = rules.schedule;
    most = schedule == null ? 0 : (int) schedule.max();
    shifts =
        schedule == null
            ? null
            : new ScheduleClock(path.detail("shifts"), schedule, n -> node.setServers((int) n));
    breakdowns =
        rules.uptime == null || rules.downtime == null
            ? null
            : new Breakdowns(path.detail("breakdown"), rules.uptime, rules.downtime);
    set(schedule == null ? rules.servers : (int) schedule.first().value());
  }

  /** During a breakdown, the number holds only from the repair on. */
  void set(int count) {
    if (count < 0) {
      throw new ModelFault(
          "setServers("
              + count
              + ") was called on "
              + node.name()
              + ", but the number of servers must be 0 or more");
    }
    rostered = count;
    most = Math.max(most, count);
    node.pool.setServers(down ? 0 : count, down || node.rules.preemptOnShrink);
    if (breakdowns != null) {
      breakdowns.follow();
    }
  }

  int rostered() {
    return rostered;
  }

  /** Puts back a saved number. A saved breakdown is put back afterwards, by its own clock. */
  void restore(int count) {
    down = false;
    set(count);
  }

  /** The most servers that shifts and repairs will bring by themselves. */
  int promised() {
    return Math.max(shifts == null ? 0 : (int) shifts.mostToCome(), rostered);
  }

  /** The most servers that it has had or is promised; the model may bring them back. */
  int most() {
    return most;
  }

  private final class Breakdowns extends ResidualClock implements Alternation {
    private final Delays uptime;
    private final Delays downtime;

    Breakdowns(ComponentPath path, Delays uptime, Delays downtime) {
      super(path, Phase.SCHEDULE);
      this.uptime = uptime;
      this.downtime = downtime;
    }

    @Override
    protected void begin() {
      runAgain((down ? downtime : uptime).nextOrNever(), speed());
    }

    void follow() {
      changeSpeed(speed());
    }

    /** Repairs go on at all hours. */
    private double speed() {
      return !down && rostered == 0 && node.rules.restsWhileClosed ? 0 : 1;
    }

    @Override
    public void fire() {
      down = !down;
      begin();
      node.setServers(rostered);
    }

    @Override
    public String event() {
      return down ? node.path().nameOf("repair") : name();
    }

    @Override
    public @Nullable Law law() {
      return law(!down);
    }

    @Override
    public @Nullable Law law(boolean whileOn) {
      return (whileOn ? uptime : downtime).law();
    }

    @Override
    public boolean isOn() {
      return !down;
    }

    @Override
    public String period(boolean whileOn) {
      return whileOn ? "up" : "down";
    }

    @Override
    public void restore(boolean wasOn, double residual) {
      down = !wasOn;
      set(rostered);
      run(residual, speed());
    }

    @Override
    protected boolean isBackground() {
      return true;
    }
  }
}
