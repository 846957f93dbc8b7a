package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Spread;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;

/** A short run that finds the time scale of a model with no horizon. */
public record Scout(Scenario scenario) implements Task {
  /** No run is chosen to be longer than about this many events, unless a precision needs it. */
  public static final long MOST_EVENTS = 4_000_000;

  private static final long EVENTS = 100_000;
  private static final long EVENTS_A_CLOCK = 200;

  /** How many times the slowest clock should fire. */
  private static final int TURNS = 20;

  /** A horizon, so that the model is not asked whether it is idle. It is never reached. */
  private static final double FAR = 1e300;

  /**
   * What it found.
   *
   * @param horizon a round time to try first; infinite if the model ended by itself
   * @param neglected a clock too slow for any affordable horizon, or empty
   */
  public record Scale(double horizon, String neglected) implements Serializable {}

  @Override
  public Serializable run(Monitor monitor) {
    Scenario open = scenario.lasting(FAR);
    Replication replication = open.build(0, 0, false);
    replication.onPulse(() -> monitor.pulse(0));
    return open.run(replication, false, Scout::scale);
  }

  private static Scale scale(Replication run) {
    Kernel kernel = run.kernel();
    run.advance(0);
    long before = kernel.events();
    long wanted = Math.max(EVENTS, EVENTS_A_CLOCK * kernel.clocks().size());
    while (kernel.events() - before < wanted) {
      if (run.isOver() || kernel.now() > FAR / 4) {
        return new Scale(Clock.NEVER, "");
      }
      run.advance(Math.max(kernel.nextDue(), 1.25 * kernel.now()));
    }
    double perEvent = kernel.now() / (double) (kernel.events() - before);
    double horizon = (double) wanted * perEvent;
    double affordable = Math.max(horizon, (double) MOST_EVENTS * perEvent);
    String neglected = "";
    // A rare breakdown or a daily schedule has not shown itself yet, and would pass for steady.
    for (Clock clock : kernel.clocks()) {
      double residual = clock.due() - kernel.now();
      if (residual < Clock.NEVER) {
        horizon = Math.max(horizon, Math.min(affordable, TURNS * residual));
        neglected = residual > affordable / 4 ? clock.name() : neglected;
      }
    }
    return new Scale(Spread.roundAbove(horizon).doubleValue(), neglected);
  }
}
