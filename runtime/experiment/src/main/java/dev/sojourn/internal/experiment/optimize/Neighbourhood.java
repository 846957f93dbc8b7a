package dev.sojourn.internal.experiment.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The designs next to one, at a stride in each dimension. */
final class Neighbourhood {
  private static final int MOST_ALTERNATIVES = 40;

  /** How many strides one dimension may move to make up for one stride of another. */
  private static final int LONGEST_TRADE = 12;

  private record Single(int dimension, int sign, Design design) {}

  private record Forecast(Design design, Merit merit) {}

  private final Sampling sampling;
  private final DesignSpace space;
  private final int[] strides;

  Neighbourhood(Sampling sampling, int[] strides) {
    this.sampling = sampling;
    space = sampling.space;
    this.strides = strides;
  }

  int stride(int dimension) {
    return strides[dimension];
  }

  /** So many strides along a dimension, as far as it goes. */
  Design shifted(Design from, int dimension, double count) {
    return from.with(
        dimension, space.clamp(dimension, from.at(dimension) + count * strides[dimension]));
  }

  /** A stride up and down each dimension that has an order, and the alternatives in the others. */
  List<Design> singles(Design from) {
    List<Design> moves = new ArrayList<>();
    steps(from).forEach(single -> moves.add(single.design));
    for (int i = 0; i < space.rank(); i++) {
      int size = space.dimension(i).size();
      for (int k = 1;
          !space.dimension(i).isOrdered() && k < Math.min(size, MOST_ALTERNATIVES);
          k++) {
        moves.add(from.with(i, (from.at(i) + k) % size));
      }
    }
    moves.removeIf(design -> !space.allows(design));
    return moves;
  }

  private List<Single> steps(Design from) {
    List<Single> steps = new ArrayList<>();
    for (int i = 0; i < space.rank(); i++) {
      for (int sign = -1; sign <= 1 && space.dimension(i).isOrdered(); sign += 2) {
        Design moved = shifted(from, i, sign);
        if (!moved.equals(from)) {
          steps.add(new Single(i, sign, moved));
        }
      }
    }
    return steps;
  }

  /** The steps that break a sum of parameters, each with another dimension moved to mend it. */
  List<Design> transfers(Design from) {
    Set<Design> moves = new LinkedHashSet<>();
    for (Single step : steps(from)) {
      for (int j = 0; j < space.rank() && !space.allows(step.design); j++) {
        Design mended = null;
        // With unequal weights, one stride may leave a remainder that no whole number makes up.
        for (int k = 1;
            mended == null
                && k <= LONGEST_TRADE
                && j != step.dimension
                && space.areTied(step.dimension, j);
            k++) {
          mended = space.near(shifted(from, step.dimension, (double) k * step.sign), List.of(j));
        }
        if (mended != null) {
          moves.add(mended);
        }
      }
    }
    return new ArrayList<>(moves);
  }

  /**
   * The likeliest moves in two dimensions at once, which follow a valley or the edge of a
   * constraint where no single move can. They are forecast from the singles, which must have run.
   */
  List<Design> pairs(Design from, int runs) {
    List<Single> steps = steps(from);
    steps.removeIf(step -> !space.allows(step.design) || sampling.isOut(step.design));
    int longest = sampling.criteria.limits().isEmpty() ? 1 : LONGEST_TRADE;
    List<Forecast> forecasts = new ArrayList<>();
    for (Single one : steps) {
      for (Single other : steps) {
        List<Forecast> trades = new ArrayList<>();
        for (int k = 1; k <= longest && one.dimension != other.dimension; k++) {
          Design moved = shifted(one.design, other.dimension, (double) k * other.sign);
          if (space.allows(moved)) {
            trades.add(new Forecast(moved, forecast(from, one.design, other.design, k, runs)));
          }
        }
        trades.stream()
            .sorted(Comparator.comparing(Forecast::merit))
            .limit(2)
            .forEach(forecasts::add);
      }
    }
    return forecasts.stream()
        .sorted(Comparator.comparing(Forecast::merit))
        .map(Forecast::design)
        .distinct()
        .limit(4 + 2L * space.rank())
        .toList();
  }

  private Merit forecast(Design from, Design once, Design often, int times, int runs) {
    Evidence here = sampling.evidence(SeedSet.SEARCH, from);
    Evidence first = sampling.evidence(SeedSet.SEARCH, once);
    Evidence second = sampling.evidence(SeedSet.SEARCH, often);
    return sampling.criteria.merit(
        column ->
            first.mean(column, runs)
                + times * (second.mean(column, runs) - here.mean(column, runs)));
  }
}
