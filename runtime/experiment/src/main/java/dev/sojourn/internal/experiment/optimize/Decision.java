package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.result.Optimum;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method found.
 *
 * @param best null if nothing met the constraints
 * @param contenders all that were put on trial, the likeliest first
 * @param neighbour the design next to the best that a bisection rejected
 * @param delta the tolerance, in the unit of the objective
 */
record Decision(
    Optimum.Strategy strategy,
    @Nullable Contender best,
    List<Contender> contenders,
    @Nullable Contender neighbour,
    double delta,
    List<String> warnings) {

  Decision by(Optimum.Strategy other) {
    return new Decision(other, best, contenders, neighbour, delta, warnings);
  }

  Decision warning(String text) {
    List<String> more = new ArrayList<>(warnings);
    more.add(text);
    return new Decision(strategy, best, contenders, neighbour, delta, more);
  }
}
