package dev.sojourn.internal.solve;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.solve.chain.Stationary;
import dev.sojourn.internal.solve.chain.Uniformization;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.Labels;
import dev.sojourn.internal.solve.explore.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The law of one scenario of a Markov model, and the metrics under it. */
public final class Exact {
  private final Explorer explorer;
  private final double[] law;
  private final String method;
  private final int moves;
  private final Map<String, Double> metrics;
  private final List<String> warnings = new ArrayList<>();

  private Exact(MarkovModel model, double[] law, String method, boolean steady, double span) {
    explorer = model.explorer();
    this.law = law;
    this.method = method;
    moves = model.chain().moves();
    metrics = new Rewards(explorer, law).metrics(steady, span);
  }

  /** The steady state. Counts are those expected between the setup's warm-up and its horizon. */
  public static Exact stationary(Blueprint blueprint, Setup setup) {
    return Limits.inMemory(
        () -> {
          MarkovModel model = MarkovModel.of(blueprint, setup);
          int[] closed = model.closedClass();
          Stationary solved = Stationary.of(model.chain(), closed);
          Exact exact =
              new Exact(model, solved.law(), solved.method(), true, setup.until() - setup.warmup());
          if (closed.length == 1 && model.chain().size() > 1) {
            exact.warnings.add(
                "the model comes to rest in "
                    + Labels.brief(exact.label(closed[0]))
                    + ", so its steady state is that one state; --at gives the law on the way");
          }
          return exact;
        });
  }

  /** The law at one instant, from the model's own start. */
  public static Exact at(Blueprint blueprint, Setup setup, double time) {
    return Limits.inMemory(
        () -> {
          MarkovModel model = MarkovModel.of(blueprint, setup);
          double[] law = Uniformization.lawAt(model.chain(), model.explorer().initial(), time);
          return new Exact(model, law, "uniformization", false, Double.NaN);
        });
  }

  public int states() {
    return law.length;
  }

  public int moves() {
    return moves;
  }

  public String method() {
    return method;
  }

  public double probability(int state) {
    return law[state];
  }

  /** The components of a state. Finding them runs the model, so callers take turns. */
  public synchronized Map<String, String> label(int state) {
    return explorer.label(state);
  }

  /** In the model's order; NaN where a metric cannot be derived. */
  public Map<String, Double> metrics() {
    return metrics;
  }

  public List<String> warnings() {
    return warnings;
  }
}
