package dev.sojourn.internal.experiment.exact;

import dev.sojourn.internal.experiment.plan.Hook;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.solve.SteadyStart;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts each replication in a state drawn from the stationary law. */
public final class SteadyHook implements Hook {
  private static final long serialVersionUID = 1L;

  /** Threads near the end of one point overlap with those at the start of the next. */
  private static final int MOST_KEPT = 3;

  private transient @Nullable Map<Map<String, String>, SteadyStart> starts;

  @Override
  public void started(Replication replication, Scenario scenario) {
    startOf(scenario).place(replication.kernel());
  }

  private synchronized SteadyStart startOf(Scenario scenario) {
    if (starts == null) {
      starts = new LinkedHashMap<>();
    }
    SteadyStart start = starts.get(scenario.settings());
    if (start == null) {
      if (starts.size() == MOST_KEPT) {
        starts.remove(starts.keySet().iterator().next());
      }
      start = SteadyStart.of(scenario.blueprint(), scenario.setup(0, 0, false));
      starts.put(scenario.settings(), start);
    }
    return start;
  }
}
