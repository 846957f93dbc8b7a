package dev.sojourn.internal.solve;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.Limits;
import dev.sojourn.internal.solve.explore.Moves;
import dev.sojourn.internal.solve.state.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The reachable states of a model with any laws. Rows are worked out when they are asked for. */
public final class StateTable {
  private final Explorer explorer;
  private final double[] initial;

  /**
   * One member of Active(x).
   *
   * @param count how many run side by side, as the services of one station do
   * @param speed C(α, x)
   * @param jumps p(α, x, y) by the number of y; empty while the source is frozen
   */
  public record Source(
      String name, String law, int count, double speed, SortedMap<Integer, Double> jumps) {}

  private StateTable(Explorer explorer) {
    this.explorer = explorer;
    initial = explorer.initial();
    for (int state = 0; state < size(); state++) {
      explorer.expand(state, (by, to, probability, fired) -> {});
    }
  }

  /** Finds every state first, so that a refusal comes before any row. */
  public static StateTable of(Blueprint blueprint, Setup setup) {
    return Limits.inMemory(() -> new StateTable(new Explorer(blueprint, setup, false)));
  }

  public int size() {
    return explorer.store().size();
  }

  /** The probability of starting in a state. */
  public double initial(int state) {
    return state < initial.length ? initial[state] : 0;
  }

  public Map<String, String> label(int state) {
    return explorer.label(state);
  }

  public List<Source> active(int state) {
    List<Source> sources = new ArrayList<>();
    explorer.expand(
        state,
        new Moves() {
          @Override
          public void active(Activity by) {
            String law = by.delay().text();
            sources.add(new Source(by.name(), law, by.count(), by.speed(), new TreeMap<>()));
          }

          @Override
          public void moved(Activity by, int to, double probability, boolean fired) {
            sources.get(sources.size() - 1).jumps().merge(to, probability, Double::sum);
          }
        });
    return sources;
  }
}
