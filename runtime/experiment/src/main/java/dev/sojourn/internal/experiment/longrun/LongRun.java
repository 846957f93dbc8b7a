package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.measure.Endless;
import dev.sojourn.internal.experiment.measure.Probe;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;

/**
 * The one run of a point, lengthened until it is precise enough.
 *
 * @param budget the most times the first horizon that it may be lengthened to
 */
record LongRun(
    Scenario scenario,
    Method method,
    double warmup,
    double deadTime,
    double confidence,
    long budget,
    Measures measures)
    implements Task {

  @Override
  public Serializable run(Monitor monitor) {
    Replication replication = scenario.build(0, warmup, false);
    Probe probe = new Probe(replication, measures, false);
    try {
      Endless.check(scenario, replication);
      return scenario.run(
          replication, true, run -> new LongRunDriver(this, run, probe).walk(monitor));
    } catch (Endless endless) {
      return endless.verdict();
    }
  }
}
