package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.stats.Ratio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Searches a space that is too large to rank. It goes down from several starts that lie apart, goes
 * on from the best ends with ever more replications, and names the finalists.
 */
final class MultiStart {
  private static final int STARTS = 6;
  private static final double APART = 0.2;
  private static final int MOST_FIRST_RUNS = 4;
  private static final int MOST_RUNS = 256;
  private static final int FINALISTS = 10;
  private static final int SAFE_FINALISTS = 4;

  private final Sampling sampling;
  private final DesignSpace space;
  private final Criteria criteria;
  private final Random random;
  private final LocalSearch search;
  private final Set<Design> ends = new LinkedHashSet<>();
  private final Set<Design> pool = new LinkedHashSet<>();
  private int runs = 1;

  MultiStart(Sampling sampling, long seed, boolean smooth) {
    this.sampling = sampling;
    space = sampling.space;
    criteria = sampling.criteria;
    // Neighbouring seeds of this generator begin alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    search = smooth ? new AstroDf(sampling) : new RSpline(sampling, random);
  }

  /** The designs to rank, the likeliest first. When the budget ends the search, the best so far. */
  List<Design> finalists() {
    try {
      List<Design> starts = starts();
      for (int i = 0; i < starts.size(); i++) {
        ends.add(search.descend(starts.get(i), runs, true));
        lead(0.4 * (i + 1) / starts.size());
      }
      if (!ends.isEmpty()) {
        refine();
      }
    } catch (Halt halt) {
      pool.addAll(sampling.seen(SeedSet.SEARCH));
      best(pool, 1).forEach(design -> sampling.lead(SeedSet.SEARCH, design, runs));
    }
    pool.addAll(ends);
    Set<Design> finalists = new LinkedHashSet<>(best(pool, FINALISTS));
    for (int errors = 1; errors <= 4 && !criteria.limits().isEmpty(); errors *= 2) {
      int caution = errors;
      pool.stream()
          .filter(design -> merit(design).isFinite())
          .sorted(Comparator.comparing(design -> cautious(design, caution)))
          .limit(SAFE_FINALISTS / 2)
          .forEach(finalists::add);
    }
    return List.copyOf(finalists);
  }

  /** The best of a sample that is spread over the space, no two of them close. */
  private List<Design> starts() {
    List<Design> sample = sample(Math.min(60, 10 + 10 * space.rank()));
    sampling.observe(SeedSet.SEARCH, sample, 1);
    if (best(sample, 1).isEmpty()) {
      sample = sample(300);
      sampling.observe(SeedSet.SEARCH, sample, 1);
    }
    for (Design design : best(sample, 1)) {
      sampling.lead(SeedSet.SEARCH, design, 1);
      sampling.observe(SeedSet.SEARCH, List.of(design), MOST_FIRST_RUNS);
      runs = firstRuns(design);
    }
    sampling.observe(SeedSet.SEARCH, sample, runs);
    List<Design> starts = new ArrayList<>();
    for (Design design : best(sample, sample.size())) {
      if (starts.size() < STARTS
          && starts.stream().allMatch(start -> space.distance(start, design) >= APART)) {
        starts.add(design);
      }
    }
    return starts;
  }

  /** The centre and a Latin hypercube, each moved as little as it must be to keep the sums. */
  private List<Design> sample(int count) {
    List<List<Integer>> strata = new ArrayList<>();
    for (int i = 0; i < space.rank(); i++) {
      strata.add(shuffled(count));
    }
    Set<Design> sample = new LinkedHashSet<>();
    for (int k = 0; k < 20 * count && sample.size() < count; k++) {
      double[] shares = new double[space.rank()];
      for (int i = 0; i < shares.length; i++) {
        shares[i] =
            k == 0
                ? 0.5
                : ((k < count ? strata.get(i).get(k) : random.nextInt(count)) + random.nextDouble())
                    / count;
      }
      Design design = space.near(space.drawnIn(shares), shuffled(space.rank()));
      if (design != null) {
        sample.add(design);
      }
    }
    return List.copyOf(sample);
  }

  private List<Integer> shuffled(int count) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** Long runs are dear and nearly exact, so one may be enough to steer by. */
  private int firstRuns(Design design) {
    Evidence evidence = sampling.evidence(SeedSet.SEARCH, design);
    double noise =
        evidence.deviation(0, MOST_FIRST_RUNS) / criteria.tolerance().at(merit(design).cost());
    for (MetricLimit limit : criteria.limits()) {
      noise =
          Math.max(
              noise, evidence.deviation(limit.column(), MOST_FIRST_RUNS) / (4 * limit.margin()));
    }
    return noise > 0 ? (int) Math.min(MOST_FIRST_RUNS, Math.ceil(noise * noise)) : 1;
  }

  /** Doubles the replications until more of them would change nothing that matters. */
  private void refine() {
    int least = 4 * runs;
    for (int followed = 3; ; followed = Math.max(1, followed - 1)) {
      sampling.observe(SeedSet.SEARCH, ends, 2 * runs);
      runs *= 2;
      List<Design> leaders = new ArrayList<>(best(ends, followed));
      if (leaders.isEmpty()) {
        return;
      }
      Design before = leaders.get(0);
      // The best goes last, so that what is around it is at its own stride.
      Collections.reverse(leaders);
      for (Design leader : leaders) {
        ends.add(search.descend(leader, runs, false));
      }
      lead(0.4 + 0.3 * Math.log(runs) / Math.log(MOST_RUNS));
      Design best = best(ends, 1).stream().findFirst().orElse(before);
      List<Design> around = search.around(best);
      sampling.observe(SeedSet.SEARCH, around, runs);
      if (runs >= MOST_RUNS || (runs >= least && isSettled(before, best, around))) {
        pool.addAll(around);
        pool.addAll(safer(best, around));
        return;
      }
    }
  }

  private boolean isSettled(Design before, Design best, List<Design> around) {
    if (!merit(best).isFinite()) {
      return true;
    }
    Evidence evidence = sampling.evidence(SeedSet.SEARCH, best);
    double little = criteria.tolerance().at(merit(best).cost()) / 4;
    if (Math.abs(merit(before).cost() - merit(best).cost()) > little) {
      return false;
    }
    // Once every limited metric is known within its margin, the ranking can settle the rest.
    boolean sharp =
        criteria.limits().stream()
            .allMatch(
                limit ->
                    2 * evidence.deviation(limit.column(), runs) / Math.sqrt(runs)
                        <= limit.margin());
    Set<Design> rivals = new LinkedHashSet<>(around);
    rivals.addAll(ends);
    for (Design rival : rivals) {
      if (!merit(rival).isFinite()) {
        continue;
      }
      Ratio behind = sampling.evidence(SeedSet.SEARCH, rival).less(evidence, runs);
      boolean mayLead = behind.value() - 2 * behind.standardError() < -little;
      if (mayLead && (sharp ? merit(rival) : cautious(rival, -2)).isFeasible()) {
        return false;
      }
    }
    return sharp
        || merit(best).isFeasible()
            == cautious(best, merit(best).isFeasible() ? 2 : -2).isFeasible();
  }

  /** A design on the edge of a constraint cannot be shown to meet it, so some lie further in. */
  private List<Design> safer(Design best, List<Design> around) {
    List<Design> safer = new ArrayList<>();
    List<Design> known = around.stream().filter(design -> merit(design).isFinite()).toList();
    if (criteria.limits().isEmpty() || known.isEmpty()) {
      return safer;
    }
    Design inward = Collections.min(known, Comparator.comparingDouble(this::tightness));
    for (int times = 2; times <= 64 && tightness(inward) < tightness(best); times *= 2) {
      int[] places = best.places();
      for (int i = 0; i < places.length; i++) {
        double by = (space.dimension(i).isOrdered() ? times : 1.0) * (inward.at(i) - best.at(i));
        places[i] = space.clamp(i, places[i] + by);
      }
      Design further = new Design(places);
      if (!space.allows(further)) {
        break;
      }
      sampling.observe(SeedSet.SEARCH, List.of(further), runs);
      safer.add(further);
      if (cautious(further, 4).isFeasible()) {
        break;
      }
    }
    return safer;
  }

  /** The excess of the constraint that is nearest to breaking, in margins. */
  private double tightness(Design design) {
    Evidence evidence = sampling.evidence(SeedSet.SEARCH, design);
    return criteria.limits().stream()
        .mapToDouble(
            limit ->
                limit.excess(evidence.mean(limit.column(), runs))
                    / (limit.margin() > 0 ? limit.margin() : 1))
        .max()
        .orElse(0);
  }

  /** The merit if each constraint were so many standard errors worse, and half a margin too. */
  private Merit cautious(Design design, int errors) {
    Evidence evidence = sampling.evidence(SeedSet.SEARCH, design);
    double[] values = new double[criteria.columns()];
    Arrays.setAll(values, column -> evidence.mean(column, runs));
    for (MetricLimit limit : evidence.isCertain() ? List.<MetricLimit>of() : criteria.limits()) {
      double error = evidence.deviation(limit.column(), runs) / Math.sqrt(runs);
      values[limit.column()] += limit.sign() * (errors * error + limit.margin() / 2);
    }
    return criteria.merit(column -> values[column]);
  }

  private void lead(double done) {
    best(ends, 1).forEach(design -> sampling.lead(SeedSet.SEARCH, design, runs));
    sampling.progress.reach(done);
  }

  private List<Design> best(Collection<Design> designs, int most) {
    return designs.stream()
        .filter(design -> merit(design).isFinite())
        .sorted(Comparator.comparing(this::merit))
        .limit(most)
        .toList();
  }

  private Merit merit(Design design) {
    return sampling.merit(SeedSet.SEARCH, design, runs);
  }
}
