package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.stats.Ratio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ranking and selection under constraints. All designs take replications side by side, and each
 * drops out once it is shown to miss a constraint, or to be worse than one that meets them all.
 */
final class Ranking {
  /** The share of the chance of error that goes to screens. */
  static final double SCREENED = 0.5;

  /** Only the leaders challenge the others, which can only delay a verdict. */
  private static final int CHALLENGERS = 16;

  private final Sampling sampling;
  private final List<Design> designs;
  private final double alpha;
  private final double screened;
  private List<Contender> contenders = List.of();
  private List<Contender> alive = List.of();
  private double delta;

  Ranking(Sampling sampling, List<Design> designs, double alpha, double screened) {
    this.sampling = sampling;
    this.designs = designs;
    this.alpha = alpha;
    this.screened = screened;
  }

  Decision decide() {
    try {
      // A design that fails late may have put others out, so the trial is held again without it.
      int out;
      do {
        out = sampling.setbacks().size();
        hold(out);
      } while (sampling.setbacks().size() > out);
    } catch (Halt halt) {
      alive.removeIf(each -> sampling.isOut(each.design));
    }
    Comparator<Contender> byMerit = Comparator.comparing(this::merit);
    List<Contender> order = new ArrayList<>(alive);
    order.sort(byMerit);
    Contender first = order.isEmpty() ? null : order.get(0);
    boolean found = first != null && (first.isFeasible() || merit(first).isFeasible());
    Set<Contender> all = new LinkedHashSet<>(order);
    all.addAll(contenders.stream().sorted(byMerit).toList());
    all.removeIf(each -> each.evidence.size() == 0);
    return new Decision(
        Optimum.Strategy.RANKING,
        found && !all.isEmpty() ? first : null,
        List.copyOf(all),
        null,
        delta,
        List.of());
  }

  private Merit merit(Contender contender) {
    return sampling.merit(SeedSet.RANKING, contender.design, Integer.MAX_VALUE);
  }

  /** Goes on until one design or none is left, or one more has dropped out than {@code out}. */
  private void hold(int out) {
    int limits = sampling.criteria.limits().size();
    double forLimits = limits == 0 ? 0 : sampling.criteria.sum() == null ? alpha / 2 : alpha;
    double forObjective = limits == 0 ? alpha : alpha / 2;
    List<Design> left = designs.stream().filter(design -> !sampling.isOut(design)).toList();
    double beta = forLimits / Math.max(1, left.size() * limits);
    Screen ofLimits = new Screen(screened * beta);
    Screen ofObjective = new Screen(screened * forObjective / Math.max(1, left.size() - 1));
    contenders =
        left.stream()
            .map(d -> new Contender(sampling, SeedSet.RANKING, d, (1 - screened) * beta, ofLimits))
            .toList();
    alive = new ArrayList<>(contenders);
    KimNelson procedure = null;
    int had = 0;
    for (int runs = Screen.FIRST_LOOK; !alive.isEmpty(); runs++) {
      if (runs > had) {
        had = Contender.nextRound(had);
        observe(had);
      }
      for (int i = 0; i < alive.size() && sampling.setbacks().size() == out; i++) {
        alive.get(i).step(sampling, runs);
      }
      if (sampling.setbacks().size() > out) {
        return;
      }
      alive.removeIf(Contender::isInfeasible);
      if (runs == KimNelson.FIRST_STAGE) {
        delta = delta(runs);
        procedure = new KimNelson(left.size(), (1 - screened) * forObjective, delta);
      }
      eliminate(runs, procedure, ofObjective);
      if (runs >= KimNelson.FIRST_STAGE && alive.size() == 1 && alive.get(0).isFeasible()) {
        sampling.lead(SeedSet.RANKING, alive.get(0).design, Integer.MAX_VALUE);
        return;
      }
    }
  }

  private void observe(int count) {
    sampling.observe(SeedSet.RANKING, alive.stream().map(each -> each.design).toList(), count);
    Contender leader = Collections.min(alive, Comparator.comparing(this::merit));
    sampling.lead(SeedSet.RANKING, leader.design, count);
    sampling.progress.reach(
        0.9 * (1 - Math.log(alive.size() + 1.0) / Math.log(contenders.size() + 1.0)));
  }

  /** The tolerance at the best that is in sight, or at the next if that is 0. */
  private double delta(int runs) {
    return alive.stream()
        .map(each -> sampling.merit(SeedSet.RANKING, each.design, runs))
        .sorted()
        .mapToDouble(merit -> sampling.criteria.tolerance().at(merit.cost()))
        .filter(size -> size > 0 && Double.isFinite(size))
        .findFirst()
        .orElse(0);
  }

  private void eliminate(int runs, @Nullable KimNelson procedure, Screen screen) {
    if (procedure == null && !screen.looksAt(runs)) {
      return;
    }
    // The sort is stable, so of equal designs the first that was given comes first.
    List<Contender> order = new ArrayList<>(alive);
    order.sort(Comparator.comparingDouble(each -> each.evidence.mean(0, runs) + 0.0));
    List<Contender> challengers = new ArrayList<>();
    boolean anyFeasible = false;
    for (Contender each : order) {
      for (Contender leader : challengers) {
        if (!each.superiors.contains(leader)
            && !leader.superiors.contains(each)
            && isWorse(each.evidence, leader.evidence, runs, procedure, screen)) {
          each.superiors.add(leader);
        }
      }
      each.beaten = each.superiors.stream().anyMatch(Contender::isFeasible);
      if (challengers.size() < CHALLENGERS || (!anyFeasible && each.isFeasible())) {
        challengers.add(each);
        anyFeasible |= each.isFeasible();
      }
    }
    // Verdicts of different moments can form a ring, which must not put out all that are feasible.
    if (order.stream().noneMatch(each -> each.isFeasible() && !each.beaten)) {
      order.stream()
          .filter(Contender::isFeasible)
          .findFirst()
          .ifPresent(each -> each.beaten = false);
    }
    alive.removeIf(each -> each.beaten);
  }

  private boolean isWorse(
      Evidence one, Evidence leader, int runs, @Nullable KimNelson procedure, Screen screen) {
    if (sampling.criteria.sum() != null) {
      return true;
    }
    if (screen.looksAt(runs)) {
      Ratio differences = one.less(leader, runs);
      if (differences.value() > screen.reach(differences, runs)) {
        return true;
      }
    }
    return procedure != null && procedure.isWorse(one, leader, runs);
  }
}
