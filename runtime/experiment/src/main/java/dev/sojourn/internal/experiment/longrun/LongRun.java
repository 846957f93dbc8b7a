package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.export.Exporter;
import dev.sojourn.internal.experiment.measure.Endless;
import dev.sojourn.internal.experiment.measure.MeterReader;
import dev.sojourn.internal.experiment.plan.Exports;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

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
    Measures measures,
    Exports exports)
    implements Task {

  @Override
  public Serializable run(Monitor monitor) {
    Replication replication = scenario.build(0, warmup, false);
    MeterReader reader = new MeterReader(replication, measures, false);
    try {
      Endless.check(scenario, replication);
      Exporter exporter = new Exporter(exports, 0);
      exporter.listen(replication, false);
      PointResult result =
          scenario.run(
              replication, true, run -> new LongRunDriver(this, run, reader).drive(monitor));
      if (exporter.wantsValues()) {
        Map<String, Double> values = new LinkedHashMap<>();
        result.metrics.forEach((metric, estimate) -> values.put(metric, estimate.mean()));
        exporter.add(values);
      }
      return exporter.with(result);
    } catch (Endless endless) {
      return endless.verdict();
    }
  }
}
