package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Optimum;
import java.util.List;

/** Picks the method that suits a question, and runs it within a budget. */
final class Optimizer {
  /** The most replications in all, unless the user says otherwise. */
  static final long USUAL_BUDGET = 100_000;

  /** Beyond so many designs, a search costs less than a first look at each. */
  private static final int MOST_RANKED = 300;

  /** The share of the budget that a search may take, before its finalists are ranked. */
  private static final double FOR_SEARCH = 0.6;

  private final Sampling sampling;
  private final DesignSpace space;
  private final double alpha;
  private final long seed;

  Optimizer(Sampling sampling, double confidence, long seed) {
    this.sampling = sampling;
    space = sampling.space;
    alpha = 1 - confidence;
    this.seed = seed;
  }

  Decision decide(long budget) {
    sampling.allow(budget);
    Criteria criteria = sampling.criteria;
    LinearForm sum = criteria.sum();
    if (sum != null
        && space.rank() == 1
        && space.dimension(0).isOrdered()
        && !criteria.limits().isEmpty()) {
      Design low = space.near(new Design(0), List.of(0));
      Design high = space.near(new Design(space.dimension(0).size() - 1), List.of(0));
      if (low != null && high != null) {
        boolean rises =
            criteria.stated(sum.at(space.dimensions(), high) - sum.at(space.dimensions(), low))
                >= 0;
        return new Bisection(
                sampling, alpha, (rises ? low : high).at(0), (rises ? high : low).at(0))
            .decide();
      }
    }
    // Alternatives that have no order give a search nothing to follow.
    boolean searchable =
        space.dimensions().stream().anyMatch(each -> each.isOrdered() && each.size() > 2);
    List<Design> all = space.all(searchable || space.rank() > 3 ? MOST_RANKED : Sweep.MOST_POINTS);
    if (all != null) {
      return new Ranking(sampling, all, alpha, Ranking.SCREENED).decide();
    }
    boolean smooth =
        space.isBox()
            && criteria.limits().isEmpty()
            && space.dimensions().stream().allMatch(Dimension::isReal);
    sampling.allow((long) Math.ceil(FOR_SEARCH * (double) budget));
    List<Design> finalists = new MultiStart(sampling, seed, smooth).finalists();
    sampling.allow(budget);
    return ranked(finalists).by(smooth ? Optimum.Strategy.ASTRO_DF : Optimum.Strategy.R_SPLINE);
  }

  /** If the ranking was stopped before it began, the search's own runs have the last word. */
  private Decision ranked(List<Design> finalists) {
    Decision decision = new Ranking(sampling, finalists, alpha, Ranking.SCREENED).decide();
    if (!sampling.hasHalted()
        || finalists.isEmpty()
        || decision.contenders().size() == finalists.size()) {
      return decision;
    }
    List<Contender> unranked =
        finalists.stream()
            .filter(design -> !sampling.isOut(design))
            .map(design -> new Contender(sampling, SeedSet.SEARCH, design, alpha, new Screen(0)))
            .toList();
    Contender best =
        unranked.stream()
            .filter(
                each -> sampling.merit(SeedSet.SEARCH, each.design, Integer.MAX_VALUE).isFeasible())
            .findFirst()
            .orElse(null);
    return new Decision(decision.strategy(), best, unranked, null, 0, List.of());
  }
}
