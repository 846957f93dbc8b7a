package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.Setup;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The history that all points share, up to the time at which they branch. */
final class Trunk implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A history beyond these is run again for each point, and gives the same digits. */
  private static final int MOST_KEPT = 2_000;

  /** Has the parameters that hold until then. */
  final Scenario scenario;

  final double time;

  private transient @Nullable Map<List<?>, History> histories;

  Trunk(Scenario scenario, double time) {
    this.scenario = scenario;
    this.time = time;
  }

  /**
   * A replication with the shared parameters: at the time of branching, or else not yet started.
   *
   * @param key tells the setup from those that have another history
   */
  Replication grow(Setup setup, List<?> key) {
    History history = history(key);
    if (history == null) {
      return build(setup);
    }
    synchronized (history) {
      Replication kept = history.run.get();
      if (kept == null) {
        try (Replication run = build(setup)) {
          run.start();
          run.advance(time);
          run.reportTies();
          // Unlike the run itself, a copy that never moves has no file open.
          kept = run.copier().copyOf(run);
          history.run = new SoftReference<>(kept);
        }
      }
      return kept.copier().copyOf(kept);
    }
  }

  Replication build(Setup setup) {
    return Replication.build(
        scenario.blueprint(), setup.with(scenario.parameters(), setup.streams()));
  }

  private synchronized @Nullable History history(List<?> key) {
    histories = histories == null ? new HashMap<>() : histories;
    return histories.size() < MOST_KEPT
        ? histories.computeIfAbsent(key, absent -> new History())
        : histories.get(key);
  }

  private static final class History {
    SoftReference<Replication> run = new SoftReference<>(null);
  }
}
