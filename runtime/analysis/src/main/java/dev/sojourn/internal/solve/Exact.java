package dev.sojourn.internal.solve;

import dev.sojourn.StateLaw;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.solve.chain.Stationary;
import dev.sojourn.internal.solve.chain.Uniformization;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.Labels;
import dev.sojourn.internal.solve.explore.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The law of one scenario of a Markov model, and the metrics under it. */
public final class Exact implements StateLaw {
  private final Explorer explorer;
  private final double[] law;
  private final Map<String, Double> metrics;
  private final List<String> warnings = new ArrayList<>();

  private Exact(MarkovModel model, double[] law, boolean steady, double span) {
    explorer = model.explorer();
    this.law = law;
    metrics = new Rewards(explorer, law).metrics(steady, span);
    warnings.addAll(explorer.replication().warnings());
  }

  /** The steady state. Counts are those expected over {@code span}. */
  public static Exact stationary(MarkovModel model, double span) {
    return Limits.inMemory(
        () -> {
          int[] closed = model.closedClass();
          Exact exact = new Exact(model, Stationary.of(model.chain(), closed).law(), true, span);
          if (closed.length == 1 && exact.size() > 1) {
            exact.warnings.add(
                "the model comes to rest in "
                    + Labels.brief(exact.state(closed[0]))
                    + ", so its steady state is that one state; --at gives the law on the way");
          }
          return exact;
        });
  }

  /** The law at one instant, from the model's own start. */
  public static Exact at(MarkovModel model, double time) {
    return Limits.inMemory(
        () -> {
          double[] law = Uniformization.lawAt(model.chain(), model.explorer().initial(), time);
          return new Exact(model, law, false, Double.NaN);
        });
  }

  @Override
  public int size() {
    return law.length;
  }

  @Override
  public double probability(int number) {
    return law[number];
  }

  @Override
  public Map<String, String> state(int number) {
    return explorer.label(number);
  }

  /** In the model's order; NaN where a metric cannot be derived. */
  public Map<String, Double> metrics() {
    return metrics;
  }

  /** The metrics that are numbers of events. */
  public Set<String> counts() {
    return explorer.replication().meters().stream()
        .filter(meter -> meter.kind() == Meter.Kind.COUNT)
        .map(Meter::name)
        .collect(Collectors.toUnmodifiableSet());
  }

  public List<String> warnings() {
    return warnings;
  }
}
