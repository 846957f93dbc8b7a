package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The least value of one parameter that meets the constraints, or the greatest. The values are
 * tried from the best end in doubling steps until one passes, and then the gap is halved.
 */
final class Bisection {
  /** A value at which the model fails tells nothing, so up to this many are tried in its place. */
  private static final int STAND_INS = 3;

  private static final int MOST_SCANNED = 1000;

  private final Sampling sampling;
  private final double alpha;
  private final int first;
  private final int direction;
  private final int size;
  private final double beta;
  private final Screen screen;

  /** By their distance from the best end. */
  private final TreeMap<Integer, Contender> tried = new TreeMap<>();

  private int failing = -1;
  private int passing;

  /** Takes the ends of the range: that with the best objective, and the other. */
  Bisection(Sampling sampling, double alpha, int best, int worst) {
    this.sampling = sampling;
    this.alpha = alpha;
    first = best;
    direction = worst < best ? -1 : 1;
    size = Math.abs(worst - best) + 1;
    passing = size;
    double each = alpha / (mostChecks() * sampling.criteria.limits().size());
    beta = (1 - Ranking.SCREENED) * each;
    screen = new Screen(Ranking.SCREENED * each);
  }

  private int mostChecks() {
    return Math.min(size, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(size)));
  }

  private boolean isReal() {
    return sampling.space.dimension(0).isReal();
  }

  Decision decide() {
    try {
      for (long step = isReal() ? size / 16 + 1 : 1;
          passing == size && failing < size - 1;
          step *= 2) {
        probe(failing < 0 ? 0 : (int) Math.min(size - 1, failing + step / 2));
      }
      while (passing - failing > 1 && !isCloseEnough()) {
        probe((failing + passing) / 2);
      }
    } catch (Halt halt) {
      return decision();
    }
    String doubt = doubt();
    if (doubt.isEmpty()) {
      return decision();
    }
    int count = Math.min(size, passing + 1);
    if (count > MOST_SCANNED) {
      return decision()
          .warning(
              doubt
                  + ", so bisection may have passed over a better value; give a coarser grid, to have each value checked");
    }
    List<Design> all = IntStream.range(0, count).mapToObj(this::design).toList();
    return new Ranking(sampling, all, alpha, Ranking.SCREENED)
        .decide()
        .warning(
            doubt
                + ", so bisection could not be trusted, and every value up to "
                + sampling.space.label(design(count - 1))
                + " was checked");
  }

  /** Real numbers have no neighbours, so the gap need only be within the tolerance. */
  private boolean isCloseEnough() {
    return isReal()
        && failing >= 0
        && passing < size
        && Math.abs(cost(passing) - cost(failing)) <= delta();
  }

  private double delta() {
    return passing < size ? sampling.criteria.tolerance().at(cost(passing)) : 0;
  }

  private double cost(int index) {
    return Objects.requireNonNull(sampling.criteria.sum())
        .at(sampling.space.dimensions(), design(index));
  }

  private Design design(int index) {
    return new Design(first + direction * index);
  }

  private void probe(int index) {
    int at = index;
    Contender contender = judge(at);
    while (isBroken(contender) && at + 1 < Math.min(passing, index + STAND_INS)) {
      contender = judge(++at);
    }
    if (contender.isFeasible() && !sampling.isOut(contender.design)) {
      passing = at;
      sampling.lead(SeedSet.RANKING, contender.design, contender.runs);
    } else {
      failing = at;
    }
    sampling.progress.reach(0.9 * tried.size() / mostChecks());
  }

  private boolean isBroken(Contender contender) {
    Setback setback = sampling.setbacks().get(contender.design);
    return setback != null && !setback.isUnstable();
  }

  private Contender judge(int index) {
    Contender contender = new Contender(sampling, SeedSet.RANKING, design(index), beta, screen);
    tried.put(index, contender);
    int had = 0;
    for (int runs = Screen.FIRST_LOOK;
        !contender.isFeasible() && !contender.isInfeasible();
        runs++) {
      if (runs > had) {
        had = Contender.nextRound(had);
        sampling.observe(SeedSet.RANKING, List.of(contender.design), had);
      }
      if (sampling.isOut(contender.design)) {
        break;
      }
      contender.step(sampling, runs);
    }
    return contender;
  }

  /** Why the values that were skipped cannot be taken to fail; empty if they can. */
  private String doubt() {
    Student strict = Student.among(tried.size() * tried.size());
    List<Contender> run =
        tried.values().stream().filter(each -> !sampling.isOut(each.design)).toList();
    Set<MetricLimit> deciding = new LinkedHashSet<>();
    tried.headMap(passing).values().forEach(each -> deciding.addAll(each.missed()));
    for (MetricLimit limit : deciding) {
      for (int i = 1; i < run.size(); i++) {
        for (Contender earlier : run.subList(0, i)) {
          Contender later = run.get(i);
          if (later.missed().contains(limit)
              && bound(later, limit, strict, -1) > bound(earlier, limit, strict, 1)) {
            return limit.metric()
                + " is further from its limit at "
                + sampling.space.label(later.design)
                + " than at "
                + sampling.space.label(earlier.design);
          }
        }
      }
    }
    Contender last = tried.get(failing);
    return !run.isEmpty() && last != null && isBroken(last)
        ? "the model fails at " + sampling.space.label(last.design)
        : "";
  }

  /** An end of the interval of a constraint's excess. */
  private static double bound(Contender contender, MetricLimit limit, Student student, int side) {
    Ratio ratio = contender.evidence.ratio(limit.column(), contender.runs);
    double reach = contender.evidence.isCertain() ? 0 : ratio.skewed(student).halfWidth();
    return limit.excess(ratio.value()) + side * (reach + limit.margin());
  }

  private Decision decision() {
    Contender best = tried.get(passing);
    for (Contender each :
        best == null && sampling.hasHalted() ? tried.values() : List.<Contender>of()) {
      if (best == null && !each.isInfeasible() && merit(each).isFeasible()) {
        best = each;
      }
    }
    int centre = passing;
    List<Contender> order =
        tried.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> Math.abs(each.getKey() - centre)))
            .map(Map.Entry::getValue)
            .toList();
    Contender neighbour = best == null || sampling.hasHalted() ? null : tried.get(failing);
    return new Decision(Optimum.Strategy.BISECTION, best, order, neighbour, delta(), List.of());
  }

  private Merit merit(Contender contender) {
    return sampling.merit(SeedSet.RANKING, contender.design, Integer.MAX_VALUE);
  }
}
