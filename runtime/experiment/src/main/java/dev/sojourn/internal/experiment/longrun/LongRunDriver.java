package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.measure.Endless;
import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.MeterReader;
import dev.sojourn.internal.experiment.measure.Sections;
import dev.sojourn.internal.experiment.measure.Stopping;
import dev.sojourn.internal.experiment.measure.Survivors;
import dev.sojourn.internal.experiment.measure.Track;
import dev.sojourn.internal.experiment.measure.Trajectories;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Replication;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A long run under way. */
final class LongRunDriver {
  private static final int SLOTS_IN_SECTION = 32;

  private final LongRun task;
  private final Replication run;
  private final MeterReader reader;

  private final Track track;
  private final Sections sections = new Sections(true);
  private @Nullable Cycles cycles;
  private Survivors warmed = new Survivors();
  private boolean going = true;
  private double aim;

  LongRunDriver(LongRun task, Replication run, MeterReader reader) {
    this.task = task;
    this.run = run;
    this.reader = reader;
    reader.open();
    aim = task.scenario().until();
    track = Track.of(run, reader, task.measures(), aim);
  }

  PointResult drive(Monitor monitor) {
    run.onPulse(
        () -> {
          monitor.pulse(run.kernel().now() / aim);
          Endless.check(task.scenario(), run);
        });
    double[] start = reader.zero();
    if (task.warmup() > 0) {
      going = track.advance(task.warmup());
      warmed = Survivors.of(run, warmed);
      start = reader.read();
      reader.sketches();
    }
    Slots slots = new Slots(task.warmup(), aim, start);
    if (task.method() == Method.REGENERATIVE) {
      cycles = new Cycles(run, reader);
      run.observe(cycles);
    }
    try {
      fill(slots);
      while (going && task.scenario().until() == Clock.NEVER) {
        lengthen(slots);
      }
      refine(slots);
    } catch (CancellationException interrupted) {
      if (interrupted instanceof Endless || slots.size() < Batching.FEWEST) {
        throw interrupted;
      }
      // Hours may lie in the slots that are complete.
      return result(slots, slots.end(slots.size()), true);
    }
    slots.close(reader.finish());
    sections.add((slots.size() - 1) / SLOTS_IN_SECTION, reader.sketches());
    return result(slots, run.kernel().now(), false);
  }

  private void refine(Slots slots) {
    List<Target> targets = task.measures().targets();
    while (going && !targets.isEmpty() && 2 * slots.horizons() <= task.budget()) {
      Stopping stopping = new Stopping(targets, result(slots, run.kernel().now(), true));
      if (stopping.isMet() && !analysis(slots, run.kernel().now()).isTooShort()) {
        return;
      }
      double factor = 2;
      while (factor < stopping.growth() && 2 * factor * slots.horizons() <= task.budget()) {
        factor *= 2;
      }
      aim = slots.end(((int) factor) * Slots.MOST);
      for (; going && factor > 1; factor /= 2) {
        lengthen(slots);
      }
    }
  }

  private void lengthen(Slots slots) {
    slots.halve();
    sections.halve();
    fill(slots);
  }

  private void fill(Slots slots) {
    while (going && slots.size() < Slots.MOST) {
      going = track.advance(slots.end(slots.size() + 1));
      slots.add(reader.read());
      if (slots.size() % SLOTS_IN_SECTION == 0) {
        sections.add(slots.size() / SLOTS_IN_SECTION - 1, reader.sketches());
      }
    }
  }

  private PointResult result(Slots slots, double end, boolean partial) {
    PointResult result = new PointResult();
    result.params.putAll(task.scenario().params());
    result.events = run.kernel().events();
    result.replications = 1;
    result.warmup = task.warmup();
    result.until = end;
    result.partial = partial;
    result.warnings.addAll(run.warnings());
    analysis(slots, end).fill(result, sections);
    Survivors.of(run, warmed).warn(result.warnings);
    Trajectories trajectories = new Trajectories();
    trajectories.add(track.windows());
    trajectories.fill(result, task.measures(), Map.of(), new Student(task.confidence()));
    if (!task.measures().targets().isEmpty()) {
      new Stopping(task.measures().targets(), result)
          .report(
              result,
              (going ? "the budget ran out" : "the model ended")
                  + " at time "
                  + Digits.of(end, 6)
                  + ",",
              going ? "raise --budget" : "use --method replications");
    }
    return result;
  }

  private Analysis analysis(Slots slots, double end) {
    Layout layout = reader.layout();
    slots.pad(reader);
    return new Analysis(task, layout, slots, cycles, Math.max(0, end - task.warmup()));
  }
}
