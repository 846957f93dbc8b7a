package dev.sojourn.internal.experiment.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * ASTRO-DF (Shashaani, Hashemi and Pasupathy), for real numbers with no constraint: a trust region
 * around a parabola on each axis, with more replications as the region shrinks. Lengths are shares
 * of each range, and costs are shares of the present cost.
 */
final class AstroDf implements LocalSearch {
  private static final double FIRST_RADIUS = 0.1;
  private static final double LEAST_RADIUS = 2e-5;
  private static final double GROWTH = 2.5;
  private static final double ENOUGH_FALL = 0.1;
  private static final double GOOD_FIT = 0.8;
  private static final int MOST_ITERATIONS = 100;

  /** The search ends where a step changes the cost by less than this share of the tolerance. */
  private static final double FLAT = 0.02;

  /** The most that the sample grows within one descent. */
  private static final int MOST_GROWTH = 8;

  private final Sampling sampling;
  private final DesignSpace space;
  private double radius = FIRST_RADIUS;
  private int runs;

  AstroDf(Sampling sampling) {
    this.sampling = sampling;
    space = sampling.space;
  }

  @Override
  public Design descend(Design start, int least, boolean far) {
    Design here = start;
    radius = far ? FIRST_RADIUS : Math.min(FIRST_RADIUS, 8 * radius);
    runs = least;
    for (int k = 1; k <= MOST_ITERATIONS && radius >= LEAST_RADIUS; k++) {
      sample(here, k, least);
      List<Design> axes = axisPoints(here, radius);
      sampling.observe(SeedSet.SEARCH, axes, runs);
      double cost = cost(here);
      double little = FLAT * sampling.criteria.tolerance().at(cost);
      if (!Double.isFinite(cost)
          || (radius < FIRST_RADIUS
              && axes.stream().allMatch(point -> Math.abs(cost(point) - cost) <= little))) {
        break;
      }
      here = step(here, axes);
    }
    return here;
  }

  @Override
  public List<Design> around(Design design) {
    List<Design> near = new ArrayList<>();
    for (int factor : new int[] {2, 8}) {
      near.addAll(axisPoints(design, Math.min(FIRST_RADIUS, factor * radius)));
    }
    return near;
  }

  /** Raises the sample until its error is small beside the square of the radius. */
  private void sample(Design here, int iteration, int least) {
    double lambda = Math.max(5, Math.ceil(5 * Math.log(iteration + 1.0)));
    while (true) {
      sampling.observe(SeedSet.SEARCH, List.of(here), runs);
      double cost = cost(here);
      double error = sampling.evidence(SeedSet.SEARCH, here).deviation(0, runs) / Math.sqrt(runs);
      double allowed = scale(cost) * Math.pow(radius / FIRST_RADIUS, 2) / Math.sqrt(lambda);
      // Noise below the tolerance is not worth its price.
      if (runs >= MOST_GROWTH * least
          || !(error > Math.max(allowed, sampling.criteria.tolerance().at(cost)))) {
        return;
      }
      runs *= 2;
    }
  }

  private double scale(double cost) {
    return Math.max(Math.abs(cost), sampling.criteria.tolerance().at(cost));
  }

  /** Two on each axis: on either side or, at a bound, both inwards. */
  private List<Design> axisPoints(Design here, double distance) {
    List<Design> points = new ArrayList<>();
    for (int i = 0; i < space.rank(); i++) {
      double at = here.at(i) / steps(i);
      boolean nearLow = at < distance / 2;
      boolean nearHigh = 1 - at < distance / 2;
      points.add(moved(here, i, nearLow ? distance / 2 : -distance));
      points.add(moved(here, i, nearHigh ? -distance / 2 : distance));
    }
    return points;
  }

  private Design step(Design here, List<Design> axes) {
    double cost = cost(here);
    double[] slopes = new double[space.rank()];
    double[] curvatures = new double[space.rank()];
    for (int i = 0; i < space.rank(); i++) {
      double a = offset(here, axes.get(2 * i), i);
      double b = offset(here, axes.get(2 * i + 1), i);
      double towardsA = (cost(axes.get(2 * i)) - cost) / a;
      double towardsB = (cost(axes.get(2 * i + 1)) - cost) / b;
      // An axis with a point that cannot run has no parabola, and is left to the direct steps.
      if (Double.isFinite(towardsA + towardsB) && a != b) {
        curvatures[i] = 2 * (towardsB - towardsA) / (b - a);
        slopes[i] = towardsA - curvatures[i] * a / 2;
      }
    }
    Design model = minimum(here, slopes, curvatures);
    sampling.observe(SeedSet.SEARCH, List.of(model), runs);
    Design direct = Collections.min(axes, Comparator.comparingDouble(this::cost));
    if (cost(direct) < cost(model)
        && cost - cost(direct) > ENOUGH_FALL * radius * radius * scale(cost)) {
      grow();
      return direct;
    }
    double predicted = 0;
    for (int i = 0; i < space.rank(); i++) {
      double step = offset(here, model, i);
      predicted -= step * (slopes[i] + curvatures[i] * step / 2);
    }
    double fit = (cost - cost(model)) / predicted;
    if (!(predicted > 0 && fit >= ENOUGH_FALL)) {
      radius /= 2;
      return here;
    }
    // A step well inside the region is at the parabolas' floor, and calls for a closer look.
    if (space.distance(here, model) < radius / 4) {
      radius /= 2;
    } else if (fit >= GOOD_FIT) {
      grow();
    }
    return model;
  }

  private void grow() {
    radius = Math.min(0.5, GROWTH * radius);
  }

  /** The least of the parabolas within the radius and the box, by bisection on the multiplier. */
  private Design minimum(Design here, double[] slopes, double[] curvatures) {
    double low = Math.max(0, -Arrays.stream(curvatures).min().orElse(0));
    double high = low + Arrays.stream(slopes).map(Math::abs).sum() / radius;
    Design best = here;
    for (int halving = 0; halving < 50 && high > low; halving++) {
      double multiplier = (low + high) / 2;
      Design point = here;
      double length = 0;
      for (int i = 0; i < space.rank(); i++) {
        point = slopes[i] == 0 ? point : moved(point, i, -slopes[i] / (curvatures[i] + multiplier));
        length = Math.hypot(length, offset(here, point, i));
      }
      if (length > radius) {
        low = multiplier;
      } else {
        high = multiplier;
        best = point;
      }
    }
    return best;
  }

  private Design moved(Design from, int dimension, double share) {
    return from.with(
        dimension, space.clamp(dimension, from.at(dimension) + share * steps(dimension)));
  }

  private double offset(Design from, Design to, int dimension) {
    return (to.at(dimension) - from.at(dimension)) / steps(dimension);
  }

  private double steps(int dimension) {
    return space.dimension(dimension).size() - 1.0;
  }

  private double cost(Design design) {
    return sampling.merit(SeedSet.SEARCH, design, runs).cost();
  }
}
