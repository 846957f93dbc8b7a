package dev.sojourn.internal.experiment.rare;

import dev.sojourn.internal.experiment.plan.RareEvent;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Replication;
import java.util.List;
import java.util.SplittableRandom;

/** Makes the repeats of a rare-event estimate. Each stands beside one ordinary replication. */
public final class Splitting implements AutoCloseable {
  /** The number of the pilot, among those of the replications. */
  private static final long PILOT = Integer.MAX_VALUE;

  private final Scenario scenario;
  private final RareEvent event;
  private final double warmup;
  private final Replication root;
  private final SplittableRandom random;

  private record Pilot(Stages stages, String importance) {}

  private Splitting(Scenario scenario, RareEvent event, long index, double warmup, Runnable pulse) {
    this.scenario = scenario;
    this.event = event;
    this.warmup = warmup;
    root = scenario.build(index, warmup, false);
    root.onPulse(pulse);
    random = new SplittableRandom(root.kernel().root().stream("splitting").nextLong());
  }

  /**
   * One repeat. The first of a scenario in each process runs the pilot, which follows from the
   * seed.
   *
   * @param pulse is run now and then, and may throw to give up
   */
  public static Repeat repeat(
      Scenario scenario, RareEvent event, long index, double warmup, Runnable pulse) {
    Pilot pilot =
        scenario.once(
            List.of(event, warmup, scenario.until()),
            Pilot.class,
            () -> {
              try (Splitting splitting = new Splitting(scenario, event, PILOT, warmup, pulse)) {
                return splitting.pilot();
              }
            });
    try (Splitting splitting = new Splitting(scenario, event, index, warmup, pulse)) {
      Repeat repeat = splitting.run(pilot.stages);
      repeat.metric = event.metric();
      repeat.importance = pilot.importance;
      repeat.lead = warmup / 2;
      repeat.span = scenario.until() - warmup;
      return repeat;
    } catch (Explosion e) {
      throw new BadInput(
          "splitting for "
              + event.metric()
              + " multiplied without end, since trials with the same "
              + pilot.importance
              + " have very different futures; give an --importance that takes in more of the state, such as a @Metric method");
    }
  }

  private Pilot pilot() {
    Replication first = started(0);
    try (ModelTrial trial = new ModelTrial(first, event, 0)) {
      boolean ends = scenario.isTerminating() || scenario.until() == Clock.NEVER || trial.isFinal();
      Stages stages =
          ends
              ? StagePilot.forFixedEffort(this::start, random)
              : StagePilot.forRestart(this::start, scenario.until() - warmup, random);
      return new Pilot(stages, ModelTrial.importanceName(first, event));
    }
  }

  private Repeat run(Stages stages) {
    if (!stages.isRestart()) {
      return FixedEffort.run(this::start, stages, random);
    }
    Replication run = started(random.nextLong());
    try (Trial main = new ModelTrial(run, event, warmup)) {
      // Splitting must begin before counting does, or no trial would be near the event by then.
      // A start far from the usual, which would multiply without end, is left behind first.
      if (warmup > 0) {
        run.advance(warmup / 2);
      }
      return Restart.run(main, stages, random);
    }
  }

  private Trial start(long number) {
    return new ModelTrial(started(number), event, warmup).warmed();
  }

  private Replication started(long number) {
    Replication run = root.copier().branchOf(root, number);
    scenario.start(run);
    return run;
  }

  @Override
  public void close() {
    root.close();
  }
}
