package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.kernel.TraceClock;
import dev.sojourn.internal.random.Law;
import java.util.concurrent.CancellationException;

/** Gives up a run with no horizon once it is clear that it would not end. */
public final class Endless extends CancellationException {
  private static final long serialVersionUID = 1L;

  /** What a task returns in place of its result. */
  public enum Verdict {
    /** A source has no guard, no limit and no end to its values. */
    CERTAIN,
    /** The run has fired very many events, and is using up nothing. */
    PRESUMED
  }

  private final Verdict verdict;

  private Endless(Verdict verdict) {
    this.verdict = verdict;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Looks at a replication before it starts, and then at each of its pulses. */
  public static void check(Scenario scenario, Replication run) {
    Kernel kernel = run.kernel();
    boolean atStart = kernel.events() == 0;
    if (scenario.until() < Clock.NEVER || !(atStart || scenario.isOverdue(kernel.events()))) {
      return;
    }
    String endless = "";
    boolean draining = false;
    for (Clock clock : kernel.clocks()) {
      if (clock instanceof SourceClock source) {
        endless = source.isEndless() ? clock.name() : endless;
        draining |= source.isActive() && isFinite(source);
      }
    }
    if (!scenario.isTerminating() && (atStart ? !endless.isEmpty() : !draining)) {
      scenario.giveUp();
      throw new Endless(endless.isEmpty() ? Verdict.PRESUMED : Verdict.CERTAIN);
    } else if (!atStart && !endless.isEmpty() && !draining) {
      throw new BadInput(
          "the run would never end: it has no horizon, nothing has stopped it in "
              + kernel.events()
              + " events, and source "
              + endless
              + " has no guard, no limit and no end to its values; give @Model(until = ...) or --until");
    }
  }

  private static boolean isFinite(SourceClock source) {
    Law law = source.law();
    return source instanceof TraceClock
        || source.limit() < Long.MAX_VALUE
        || (law != null && law.ends());
  }
}
