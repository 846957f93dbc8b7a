package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Meter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Independent replications of one point. */
public final class ReplicationStudy implements Study {
  private final Plan plan;
  private final Scenario scenario;
  private final Student student;
  private final Map<String, Ratio> ratios = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long done;
  private long events;
  private boolean finished;

  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(String[] names, double[] sums, long events, List<String> warnings)
      implements Serializable {}

  private record Run(Scenario scenario, long index, double warmup, List<String> chosen)
      implements Task {
    @Override
    public Serializable run(Monitor monitor) {
      return scenario.run(
          scenario.build(index, warmup, false),
          true,
          run -> {
            run.onPulse(() -> monitor.pulse(run.kernel().now() / scenario.until()));
            List<Meter> meters = new ArrayList<>(run.meters());
            if (!chosen.isEmpty()) {
              Names.requireEach(chosen, meters.stream().map(Meter::name).toList());
              meters.removeIf(meter -> !Names.matchesAny(chosen, meter.name()));
            }
            String[] names = new String[meters.size()];
            double[] sums = new double[2 * names.length];
            if (warmup > 0) {
              run.advance(warmup);
              read(run, meters, sums, -1);
            }
            run.advance(scenario.until());
            run.finish();
            read(run, meters, sums, 1);
            for (int i = 0; i < names.length; i++) {
              names[i] = meters.get(i).name();
            }
            return new Sample(names, sums, run.kernel().events(), run.warnings());
          });
    }

    private static void read(Replication run, List<Meter> meters, double[] sums, int sign) {
      for (int i = 0; i < meters.size(); i++) {
        Meter meter = meters.get(i);
        if (sign > 0 || meter.kind() != Meter.Kind.FINAL) {
          DoubleSupplier weight = meter.denominator();
          sums[2 * i] += sign * run.read(meter);
          sums[2 * i + 1] = weight == null ? 1 : sums[2 * i + 1] + sign * weight.getAsDouble();
        }
      }
    }
  }

  public ReplicationStudy(Plan plan, int point, Student student) {
    this.plan = plan;
    scenario = plan.scenario(point);
    this.student = student;
  }

  @Override
  public long roundSize() {
    return finished ? 0 : plan.replications;
  }

  @Override
  public Task task(long index) {
    return new Run(scenario, index, plan.warmup, plan.metrics);
  }

  @Override
  public void accept(Serializable value) {
    Sample sample = (Sample) value;
    for (int i = 0; i < sample.names.length; i++) {
      ratios
          .computeIfAbsent(sample.names[i], name -> new Ratio())
          .add(sample.sums[2 * i], sample.sums[2 * i + 1]);
    }
    done++;
    events += sample.events;
    warnings.addAll(sample.warnings);
  }

  @Override
  public void endRound() {
    finished = true;
  }

  @Override
  public @Nullable PointResult result() {
    if (done == 0) {
      return null;
    }
    PointResult result = new PointResult();
    ratios.forEach((name, ratio) -> result.metrics.put(name, ratio.estimate(student)));
    result.params.putAll(scenario.settings());
    result.events = events;
    result.replications = done;
    result.warmup = plan.warmup;
    result.until = plan.until;
    result.partial = !finished;
    result.warnings.addAll(warnings);
    return result;
  }
}
