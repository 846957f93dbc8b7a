package dev.sojourn.internal.solve;

import dev.sojourn.StateTable;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.Limits;
import dev.sojourn.internal.solve.explore.TransitionListener;
import dev.sojourn.internal.solve.state.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The reachable states of a model with any laws. Rows are worked out when they are asked for. */
public final class ReachableStates implements StateTable {
  private final Explorer explorer;
  private final double[] initial;

  private ReachableStates(Explorer explorer) {
    this.explorer = explorer;
    initial = explorer.initial();
    for (int state = 0; state < size(); state++) {
      explorer.expand(state, (by, to, probability, fired) -> {});
    }
  }

  /** Finds every state first, so that a refusal comes before any row. */
  public static ReachableStates of(Blueprint blueprint, Setup setup) {
    return Limits.inMemory(() -> new ReachableStates(new Explorer(blueprint, setup, false)));
  }

  @Override
  public int size() {
    return explorer.store().size();
  }

  @Override
  public double probability(int state) {
    return Objects.checkIndex(state, size()) < initial.length ? initial[state] : 0;
  }

  @Override
  public Map<String, String> state(int state) {
    return explorer.label(state);
  }

  @Override
  public List<Active> active(int state) {
    List<Active> sources = new ArrayList<>();
    explorer.expand(
        Objects.checkIndex(state, size()),
        new TransitionListener() {
          @Override
          public void active(Activity by) {
            String law = by.delay().text();
            sources.add(new Active(by.name(), law, by.count(), by.speed(), new TreeMap<>()));
          }

          @Override
          public void moved(Activity by, int to, double probability, boolean fired) {
            sources.get(sources.size() - 1).jumps().merge(to, probability, Double::sum);
          }
        });
    return sources;
  }
}
