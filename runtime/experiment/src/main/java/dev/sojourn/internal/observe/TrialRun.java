package dev.sojourn.internal.observe;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.RunFailure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A short run, for a diagram that is wanted without an experiment. */
public final class TrialRun {
  private TrialRun() {}

  /** What the first events did, up to any failure; null if the model cannot start. */
  public static @Nullable Recording of(Plan plan) {
    return run(plan, new Recorder(recording -> List.of(recording.effects())));
  }

  /** The same, with a replay of those events. */
  static @Nullable Recording filmed(Plan plan) {
    return run(plan, new Recorder(recording -> List.of(recording.effects(), recording.replay())));
  }

  private static @Nullable Recording run(Plan plan, Recorder recorder) {
    WatchHook hook = new WatchHook(recorder);
    plan.hooks.add(hook);
    try {
      hook.catchUp(plan.scenario(0), plan.warmup, List.of(hook));
    } catch (RunFailure | BadInput e) {
      // A diagram is of most use while the model is still broken.
    } finally {
      plan.hooks.remove(hook);
    }
    return recorder.recording();
  }
}
