package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.replicate.Response;
import dev.sojourn.internal.experiment.replicate.Responses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * A problem whose observations come from a formula, so that a test can afford thousands of them.
 */
final class Synthetic implements Oracle {
  /** One observation of the objective and of each limited metric. */
  interface Formula {
    /** {@code common} is the same for every design in a replication, and {@code own} is not. */
    double[] observe(double[] x, SplittableRandom common, SplittableRandom own);
  }

  private final List<Dimension> dimensions = new ArrayList<>();
  private final List<LinearForm> sums = new ArrayList<>();
  private final List<MetricLimit> limits = new ArrayList<>();
  private final Formula formula;
  private Tolerance tolerance = new Tolerance(0.01, true);
  private LinearForm objective;
  private long seed;
  Sampling sampling;

  Synthetic(Formula formula) {
    this.formula = formula;
  }

  Synthetic over(String name, String values) {
    dimensions.add(Dimension.parse(name, values, false));
    return this;
  }

  Synthetic tolerance(double size) {
    tolerance = new Tolerance(size, false);
    return this;
  }

  /** The formula then gives only the limited metrics. */
  Synthetic minimize(String sum) {
    objective = LinearForm.parse(sum);
    return this;
  }

  Synthetic atMostZero(String sum) {
    sums.add(LinearForm.parse(sum));
    return this;
  }

  Synthetic limit(double bound, boolean atMost) {
    limits.add(MetricLimit.plain("limit", "y" + limits.size(), bound, atMost, limits.size() + 1));
    return this;
  }

  Sampling start(long newSeed) {
    seed = newSeed;
    List<Response> responses =
        Collections.nCopies(
            limits.size() + (objective == null ? 1 : 0), new Response("y", Double.NaN));
    Criteria criteria = new Criteria("cost", false, objective, limits, responses, tolerance);
    sampling = new Sampling(new DesignSpace(dimensions, sums), criteria, this, new Progress(null));
    return sampling;
  }

  Decision decide(long newSeed) {
    return new Optimizer(start(newSeed), 0.95, newSeed).decide(Optimizer.USUAL_BUDGET);
  }

  double[] best(long newSeed) {
    return values(decide(newSeed).best().design);
  }

  double[] values(Design design) {
    double[] x = new double[dimensions.size()];
    Arrays.setAll(
        x,
        i -> dimensions.get(i).number(dimensions.get(i).names().iterator().next(), design.at(i)));
    return x;
  }

  @Override
  public void answer(List<Query> queries, BiConsumer<Query, Answer> told) {
    for (Query query : queries) {
      long run =
          new SplittableRandom((2 * seed + query.seeds().ordinal()) << 32 | query.replication())
              .nextLong();
      try {
        double[] values =
            formula.observe(
                values(query.design()),
                new SplittableRandom(run),
                new SplittableRandom(run + 1 + query.design().hashCode()));
        double[] pairs = new double[2 * values.length];
        Arrays.setAll(pairs, i -> i % 2 == 0 ? values[i / 2] : 1);
        told.accept(query, Answer.of(new Responses(pairs, 1, run, "")));
      } catch (IllegalStateException failure) {
        told.accept(query, new Answer(null, failure));
      }
    }
  }

  static double[] of(double... values) {
    return values;
  }
}
