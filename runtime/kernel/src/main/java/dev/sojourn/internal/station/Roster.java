package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Alternation;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.ScheduleClock;
import dev.sojourn.internal.random.Law;
import org.jspecify.annotations.Nullable;

/**
 * How many servers a general station has: by its shifts or its model, and none while it is down.
 */
final class Roster {
  private final GeneralStation<?> station;
  private final int mostOnShift;
  private int rostered;
  private int most;
  private boolean down;

  Roster(GeneralStation<?> station) {
    this.station = station;
    ComponentPath path = station.path();
    StationRules rules = station.rules;
    mostOnShift = rules.shifts == null ? 0 : (int) rules.shifts.max();
    if (rules.shifts != null) {
      station.countServers((int) rules.shifts.value(0));
      new ScheduleClock(path.detail("shifts"), rules.shifts, n -> station.setServers((int) n));
    }
    if (rules.uptime != null && rules.downtime != null) {
      new Breakdowns(path.detail("breakdown"), rules.uptime, rules.downtime);
    }
    changed();
  }

  /** Takes note of the number just set, which during a breakdown holds only from the repair on. */
  void changed() {
    rostered = station.servers();
    most = Math.max(most, rostered);
    if (down) {
      station.countServers(0);
    }
  }

  int rostered() {
    return rostered;
  }

  /** Puts back a saved number. A saved breakdown is put back afterwards, by its own clock. */
  void restore(int count) {
    down = false;
    station.countServers(count);
    changed();
  }

  boolean isDown() {
    return down;
  }

  /** The most servers that shifts and repairs will bring by themselves. */
  int promised() {
    return Math.max(mostOnShift, rostered);
  }

  /** The most servers that it has had or is promised; the model may bring them back. */
  int most() {
    return Math.max(mostOnShift, most);
  }

  private final class Breakdowns extends Clock implements Alternation {
    private final Delays uptime;
    private final Delays downtime;

    Breakdowns(ComponentPath path, Delays uptime, Delays downtime) {
      super(path, Phase.SCHEDULE);
      this.uptime = uptime;
      this.downtime = downtime;
    }

    @Override
    protected void begin() {
      setDue(kernel.dueAgainIn((down ? downtime : uptime).nextOrNever()));
    }

    @Override
    public void fire() {
      down = !down;
      begin();
      station.countServers(down ? 0 : rostered);
      station.settle();
    }

    @Override
    public String event() {
      return down ? station.path().nameOf("repair") : name();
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
      station.countServers(down ? 0 : rostered);
      setDue(kernel.dueIn(residual));
    }

    @Override
    protected boolean isBackground() {
      return true;
    }
  }
}
