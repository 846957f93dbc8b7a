package dev.sojourn.internal.solve;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.solve.chain.Chain;
import dev.sojourn.internal.solve.chain.ClosedClasses;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.Labels;
import dev.sojourn.internal.solve.explore.Limits;
import dev.sojourn.internal.solve.explore.TransitionListener;
import java.util.HashMap;
import java.util.Map;

/** A model with the chain of all the states that it can reach. */
public record MarkovModel(Explorer explorer, Chain chain) {
  /** Beyond this, the arrays of a chain could not be indexed by an int. */
  private static final int MOST_MOVES = 500_000_000;

  public static MarkovModel of(Blueprint blueprint, Setup setup) {
    return Limits.inMemory(() -> explore(blueprint, setup));
  }

  private static MarkovModel explore(Blueprint blueprint, Setup setup) {
    Explorer explorer = new Explorer(blueprint, setup, true);
    Chain.Builder rows = new Chain.Builder();
    Map<String, Integer> causes = new HashMap<>();
    TransitionListener moves =
        (by, to, rate, fired) -> {
          if (!(rate >= Double.MIN_NORMAL && rate < 1e300)) {
            throw new Refusal(
                "a move of " + by.name() + " has a rate too near 0 or too large for a double");
          }
          rows.add(to, rate, causes.computeIfAbsent(by.name(), name -> causes.size()));
        };
    for (int state = 0; state < explorer.store().size(); state++) {
      explorer.expand(state, moves);
      rows.endRow();
      if (rows.moves() > MOST_MOVES) {
        throw new Refusal("its states have more than 500 million moves; make the model smaller");
      }
    }
    return new MarkovModel(explorer, rows.build());
  }

  /** The states that the model ends up among, if that does not depend on chance. */
  int[] closedClass() {
    ClosedClasses classes = new ClosedClasses(chain);
    if (classes.count() > 1) {
      throw new Refusal(
          "it has "
              + classes.count()
              + " closed classes of states, so it has no single steady state: from "
              + Labels.brief(explorer.label(classes.states(0)[0]))
              + " it never reaches "
              + Labels.brief(explorer.label(classes.states(1)[0]))
              + ", nor the other way round; add a way between them, or ask for the law at a time"
              + " with --at");
    }
    return classes.states(0);
  }
}
