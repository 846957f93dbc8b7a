package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The designs that may be chosen: every combination of values that keeps some sums at most 0. */
final class DesignSpace {
  /** Sums of decimals are rounded, and 0.1 + 0.2 must count as 0.3. */
  static final double ROUNDING = 1e-11;

  private static final int MOST_STEPS = 2_000_000;
  private static final int PULLS = 64;

  private final List<Dimension> dimensions;
  private final List<LinearForm> sums;

  /** The least that each dimension can add to each sum. */
  private final double[][] least;

  private final double[] slack;

  DesignSpace(List<Dimension> dimensions, List<LinearForm> sums) {
    this.dimensions = dimensions;
    this.sums = sums;
    least = new double[sums.size()][dimensions.size()];
    slack = new double[sums.size()];
    for (int s = 0; s < sums.size(); s++) {
      slack[s] = ROUNDING * Math.abs(sums.get(s).constant());
      for (int i = 0; i < dimensions.size(); i++) {
        Dimension dimension = dimensions.get(i);
        int stride = dimension.isOrdered() ? Math.max(1, dimension.size() - 1) : 1;
        least[s][i] = Double.POSITIVE_INFINITY;
        for (int place = 0; place < dimension.size(); place += stride) {
          double part = sums.get(s).part(dimension, place);
          least[s][i] = Math.min(least[s][i], part);
          slack[s] = Math.max(slack[s], ROUNDING * Math.abs(part));
        }
      }
    }
  }

  List<Dimension> dimensions() {
    return dimensions;
  }

  int rank() {
    return dimensions.size();
  }

  Dimension dimension(int index) {
    return dimensions.get(index);
  }

  boolean isBox() {
    return sums.isEmpty();
  }

  /** Whether two dimensions are in one sum. */
  boolean areTied(int i, int j) {
    return sums.stream().anyMatch(sum -> sum.involves(dimension(i)) && sum.involves(dimension(j)));
  }

  Map<String, String> settings(Design design) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (int i = 0; i < rank(); i++) {
      settings.putAll(dimension(i).at(design.at(i)));
    }
    return settings;
  }

  /** The name of a design's scenario; empty if it has none. */
  String name(Design design) {
    return dimension(0) instanceof Dimension.ScenarioRows rows
        ? rows.sweep().name(design.at(0))
        : "";
  }

  String label(Design design) {
    return Sweep.label(name(design), settings(design));
  }

  /** The same options, with these designs for points. */
  Plan plan(Plan options, List<Design> designs) {
    Plan plan = options.of(List.of());
    designs.forEach(design -> plan.sweep.addScenario(name(design), settings(design)));
    return plan;
  }

  boolean allows(Design design) {
    for (int i = 0; i < rank(); i++) {
      if (design.at(i) < 0 || design.at(i) >= dimension(i).size()) {
        return false;
      }
    }
    for (int s = 0; s < sums.size(); s++) {
      if (sums.get(s).at(dimensions, design) > slack[s]) {
        return false;
      }
    }
    return true;
  }

  /** The nearest place that a dimension has. */
  int clamp(int dimension, double place) {
    return (int) Math.max(0, Math.min(dimension(dimension).size() - 1, Math.round(place)));
  }

  /**
   * The design at these shares of the ranges, drawn towards one corner or the other until it just
   * keeps the sums, if that helps. Clamping alone would give a total to the first few dimensions.
   */
  Design drawnIn(double[] shares) {
    Design best = pulled(shares, 0);
    double least = breach(best);
    for (int k = 1; k <= 2 * PULLS && least > 0; k++) {
      int steps = k % 2 == 0 ? k / 2 : -(k + 1) / 2;
      Design design = pulled(shares, steps / (double) PULLS);
      if (breach(design) < least) {
        best = design;
        least = breach(design);
      }
    }
    return best;
  }

  /** A pull of -1 gives the lowest corner, and one of 1 the highest. */
  private Design pulled(double[] shares, double pull) {
    int[] places = new int[rank()];
    for (int i = 0; i < rank(); i++) {
      double by = dimension(i).isOrdered() ? pull : 0;
      double share = shares[i] + by * (by < 0 ? shares[i] : 1 - shares[i]);
      places[i] = clamp(i, share * dimension(i).size() - 0.5);
    }
    return new Design(places);
  }

  private double breach(Design design) {
    return sums.stream().mapToDouble(sum -> Math.max(0, sum.at(dimensions, design))).sum();
  }

  /** Every design, in order; null if there are more than {@code most}, or too many to look at. */
  @Nullable List<Design> all(int most) {
    List<Design> found = new ArrayList<>();
    int[] places = new int[rank()];
    boolean[] fixed = new boolean[rank()];
    int depth = 0;
    places[0] = -1;
    for (int steps = 0; depth >= 0; steps++) {
      if (found.size() > most || steps == MOST_STEPS) {
        return null;
      }
      fixed[depth] = ++places[depth] < dimension(depth).size();
      if (!fixed[depth]) {
        depth--;
      } else if (broken(places, fixed) < 0) {
        if (depth == rank() - 1) {
          found.add(new Design(places));
        } else {
          places[++depth] = -1;
        }
      }
    }
    return found.size() > most ? null : found;
  }

  /**
   * An allowed design near a target, or null if none is found.
   *
   * @param free the dimensions that may move, those that should move least first
   */
  @Nullable Design near(Design target, List<Integer> free) {
    int[] places = target.places();
    boolean[] fixed = new boolean[rank()];
    Arrays.fill(fixed, true);
    free.forEach(i -> fixed[i] = false);
    for (int i : free) {
      fixed[i] = true;
      settle(places, fixed, i);
    }
    Design design = new Design(places);
    return allows(design) ? design : null;
  }

  /** Moves one dimension as little as leaves the free ones a chance to keep every sum. */
  private void settle(int[] places, boolean[] fixed, int i) {
    Dimension dimension = dimension(i);
    int broken = broken(places, fixed);
    if (broken >= 0 && !dimension.isOrdered()) {
      for (int tried = 1; tried < dimension.size() && broken(places, fixed) >= 0; tried++) {
        places[i] = (places[i] + 1) % dimension.size();
      }
    } else if (broken >= 0) {
      LinearForm sum = sums.get(broken);
      int last = dimension.size() - 1;
      int bad = places[i];
      int good = sum.part(dimension, 0) < sum.part(dimension, last) ? 0 : last;
      while (Math.abs(good - bad) > 1) {
        places[i] = (good + bad) / 2;
        if (breaks(broken, places, fixed)) {
          bad = places[i];
        } else {
          good = places[i];
        }
      }
      places[i] = good;
    }
  }

  /** The first sum that no values of the free dimensions can keep; -1 if there is none. */
  private int broken(int[] places, boolean[] fixed) {
    for (int s = 0; s < sums.size(); s++) {
      if (breaks(s, places, fixed)) {
        return s;
      }
    }
    return -1;
  }

  private boolean breaks(int s, int[] places, boolean[] fixed) {
    double value = sums.get(s).constant();
    for (int i = 0; i < rank(); i++) {
      value += fixed[i] ? sums.get(s).part(dimension(i), places[i]) : least[s][i];
    }
    return value > slack[s];
  }

  /** The greatest difference in any dimension, as a share of its range. */
  double distance(Design one, Design other) {
    double distance = 0;
    for (int i = 0; i < rank(); i++) {
      double apart = Math.abs(one.at(i) - other.at(i));
      distance =
          Math.max(
              distance,
              dimension(i).isOrdered() ? apart / dimension(i).size() : Math.signum(apart));
    }
    return distance;
  }
}
