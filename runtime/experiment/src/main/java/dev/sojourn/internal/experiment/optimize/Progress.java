package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The best design so far against what it has cost, for the result and for whoever is watching. */
final class Progress {
  private static final long PAUSE_NANOS = 100_000_000;
  private static final int MOST_MILESTONES = 400;

  private final @Nullable ObjDoubleConsumer<String> watcher;
  private final List<Optimum.Milestone> milestones = new ArrayList<>();
  private double done;
  private long told = System.nanoTime();

  Progress(@Nullable ObjDoubleConsumer<String> watcher) {
    this.watcher = watcher;
  }

  List<Optimum.Milestone> milestones() {
    return List.copyOf(milestones);
  }

  /** Takes the share of the work that is done, as far as a method can tell. */
  void reach(double share) {
    done = Math.max(done, share);
  }

  void lead(long runs, Map<String, String> params, double value, boolean feasible) {
    Optimum.Milestone last = milestones.isEmpty() ? null : milestones.get(milestones.size() - 1);
    if (last != null && last.runs() == runs) {
      milestones.remove(milestones.size() - 1);
    } else if (last != null && last.params().equals(params) && last.objective() == value) {
      return;
    } else if (milestones.size() == MOST_MILESTONES) {
      for (int i = 1; i < milestones.size() - 1; i++) {
        milestones.remove(i);
      }
    }
    milestones.add(new Optimum.Milestone(runs, params, value, feasible));
  }

  void ran(long runs) {
    if (watcher != null && System.nanoTime() - told > PAUSE_NANOS) {
      told = System.nanoTime();
      watcher.accept(runs + " runs" + leader(), done);
    }
  }

  /** Reports a share of the last step, which estimates the winner. */
  void finish(double share) {
    if (watcher != null) {
      watcher.accept("last runs" + leader(), done + (1 - done) * share);
    }
  }

  private String leader() {
    if (milestones.isEmpty()) {
      return "";
    }
    Optimum.Milestone best = milestones.get(milestones.size() - 1);
    return (best.feasible()
            ? ", best so far " + Digits.of(best.objective(), 4) + " at "
            : ", nearest so far ")
        + Sweep.label(best.params());
  }
}
