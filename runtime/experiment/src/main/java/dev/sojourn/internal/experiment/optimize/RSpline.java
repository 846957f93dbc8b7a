package dev.sojourn.internal.experiment.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * One round of R-SPLINE (Wang, Pasupathy and Schmeiser): a gradient from a simplex of the lattice,
 * a line search along it, and then the neighbours. From far away it starts on a coarse lattice,
 * which also lets it search real numbers.
 */
final class RSpline implements LocalSearch {
  private static final int MOST_MOVES = 40;
  private static final int COARSEST = 8;
  private static final int FINEST_OF_MANY = 512;
  private static final double JITTER = 0.3;

  private final Sampling sampling;
  private final DesignSpace space;
  private final Random random;
  private Neighbourhood moves;
  private int parts = COARSEST;
  private int runs;
  private Design here = new Design();

  RSpline(Sampling sampling, Random random) {
    this.sampling = sampling;
    space = sampling.space;
    this.random = random;
    moves = lattice();
  }

  @Override
  public Design descend(Design start, int count, boolean far) {
    runs = count;
    here = start;
    observe(List.of(start));
    for (parts = far ? COARSEST : Math.max(COARSEST, parts / 4); ; parts *= 2) {
      moves = lattice();
      for (int i = 0; i < MOST_MOVES; i++) {
        Design before = here;
        followGradient();
        if (!moveTo(moves.singles(here)) && here.equals(before) && !trade()) {
          break;
        }
      }
      if (isFineEnough()) {
        return here;
      }
    }
  }

  @Override
  public List<Design> around(Design design) {
    List<Design> near = new ArrayList<>(moves.singles(design));
    near.addAll(moves.transfers(design));
    near.addAll(moves.pairs(design, runs));
    return near;
  }

  private Neighbourhood lattice() {
    return new Neighbourhood(
        sampling,
        space.dimensions().stream().mapToInt(each -> Math.max(1, each.size() / parts)).toArray());
  }

  /** Short lists go down to single steps, and long ones until a step no longer matters. */
  private boolean isFineEnough() {
    double little = sampling.criteria.tolerance().at(merit(here).cost()) / 4;
    for (int i = 0; i < space.rank(); i++) {
      Dimension dimension = space.dimension(i);
      if (!dimension.isOrdered() || moves.stride(i) == 1) {
        continue;
      }
      if (!dimension.isReal() && parts < FINEST_OF_MANY) {
        return false;
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        Design next = moves.shifted(here, i, sign);
        double change = Math.abs(merit(next).cost() - merit(here).cost());
        if (Double.isFinite(change) ? change > little : parts < FINEST_OF_MANY) {
          return false;
        }
      }
    }
    return true;
  }

  private void followGradient() {
    List<Integer> order = new ArrayList<>();
    double[] fractions = new double[space.rank()];
    Design corner = here;
    for (int i = 0; i < space.rank(); i++) {
      if (space.dimension(i).isOrdered() && space.dimension(i).size() > 1) {
        double noise = JITTER * (2 * random.nextDouble() - 1);
        boolean below = noise < 0 || here.at(i) == space.dimension(i).size() - 1;
        corner = below ? moves.shifted(corner, i, -1) : corner;
        fractions[i] = noise < 0 ? 1 + noise : noise;
        order.add(i);
      }
    }
    order.sort(Comparator.comparingDouble(i -> -fractions[i]));
    List<Design> simplex = new ArrayList<>(List.of(corner));
    order.forEach(i -> simplex.add(moves.shifted(simplex.get(simplex.size() - 1), i, 1)));
    if (order.size() < 2 || !simplex.stream().allMatch(space::allows)) {
      return;
    }
    moveTo(simplex);
    // Outside the constraints the way down is towards them. Across their edge there is no gradient.
    boolean inside = merit(here).isFeasible();
    if (simplex.stream()
        .anyMatch(vertex -> !merit(vertex).isFinite() || merit(vertex).isFeasible() != inside)) {
      return;
    }
    double[] gradient = new double[space.rank()];
    double norm = 0;
    for (int k = 0; k < order.size(); k++) {
      Merit from = merit(simplex.get(k));
      Merit to = merit(simplex.get(k + 1));
      gradient[order.get(k)] = inside ? to.cost() - from.cost() : to.violation() - from.violation();
      norm = Math.hypot(norm, gradient[order.get(k)]);
    }
    Design origin = here;
    boolean falls = norm > 0;
    for (double step = 2; falls; step *= 2) {
      Design next = origin;
      for (int i : order) {
        next = moves.shifted(next, i, Math.rint(-step * gradient[i] / norm));
      }
      falls = space.allows(next) && moveTo(List.of(next));
    }
  }

  /** Tries moves in two dimensions, a few at a time, since there are many and one is enough. */
  private boolean trade() {
    List<Design> transfers = moves.transfers(here);
    Collections.shuffle(transfers, random);
    int few = 2 * space.rank();
    for (int from = 0; from < transfers.size(); from += few) {
      if (moveTo(transfers.subList(from, Math.min(transfers.size(), from + few)))) {
        return true;
      }
    }
    return moveTo(moves.pairs(here, runs));
  }

  /** Moves to the best of some designs, if it is better. */
  private boolean moveTo(List<Design> designs) {
    observe(designs);
    Design before = here;
    for (Design design : designs) {
      here = merit(design).beats(merit(here)) ? design : here;
    }
    return !here.equals(before);
  }

  private void observe(List<Design> designs) {
    sampling.observe(SeedSet.SEARCH, designs, runs);
  }

  private Merit merit(Design design) {
    return sampling.merit(SeedSet.SEARCH, design, runs);
  }
}
