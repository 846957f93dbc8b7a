package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says what a decision can be relied on for, and what it cannot. */
final class Guarantee {
  private final Sampling sampling;
  private final Criteria criteria;
  private final Decision decision;
  private final String surety;
  private final boolean certain;

  Guarantee(Sampling sampling, Decision decision, double confidence, boolean solved) {
    this.sampling = sampling;
    criteria = sampling.criteria;
    this.decision = decision;
    certain =
        solved
            || decision.contenders().stream()
                .allMatch(each -> each.evidence.isCertain() || sampling.isOut(each.design));
    if (solved) {
      surety = "By exact solution, ";
    } else if (certain) {
      surety = "The model gave the same values in each run, so for this input ";
    } else {
      surety = "With " + Digits.percent(confidence, 6) + " confidence, ";
    }
  }

  /** For work that was cut short. */
  String ofUnfinished(Optimum.Ending ending, long budget) {
    return "Nothing is guaranteed: "
        + (ending == Optimum.Ending.BUDGET
            ? "the budget of " + budget + " replications ran out"
            : "the run was interrupted")
        + (decision.best() == null
            ? " before any design was seen to meet the constraints."
            : ", so this is only the best so far.");
  }

  /** For a decision that found nothing. */
  String ofNothing() {
    List<Contender> run =
        decision.contenders().stream().filter(each -> !sampling.isOut(each.design)).toList();
    if (sampling.designs() == 0) {
      return "No design meets the constraints: no values in the ranges keep the sums of parameters within their limits."
          + " Widen the ranges, or loosen a constraint.";
    } else if (run.isEmpty()) {
      return "No design was chosen: every one that was tried is unstable, or fails.";
    }
    String missed =
        String.join(
            " or ",
            run.stream()
                .flatMap(each -> each.missed().stream())
                .map(MetricLimit::text)
                .distinct()
                .toList());
    return "No design meets the constraints"
        + (decision.strategy().isSearch()
            ? " among the " + sampling.designs() + " that the search tried"
            : "")
        + ": each one that was judged misses "
        + missed
        + ". Widen the ranges, or loosen a constraint."
        + margins();
  }

  /** {@code points} are the estimates on fresh seeds: the best's, and then any of its neighbour. */
  String of(Contender best, List<PointResult> points) {
    String meets = criteria.limits().isEmpty() ? "" : "meets " + limits() + ", and ";
    String text =
        decision.strategy() == Optimum.Strategy.BISECTION
            ? surety + sampling.space.label(best.design) + " " + meets + bisected(best)
            : surety + "this design " + meets + ranked();
    if (decision.strategy().isSearch()) {
      text +=
          " The search tried "
              + sampling.designs()
              + " designs and is local, so a better one may lie elsewhere.";
    }
    long failed = sampling.setbacks().values().stream().filter(each -> !each.isUnstable()).count();
    if (failed > 0) {
      text +=
          " That leaves out "
              + failed
              + (failed == 1 ? " design" : " designs")
              + " on which the model failed.";
    }
    return text + margins() + ties(best) + closeCalls(points);
  }

  private String limits() {
    return criteria.limits().size() == 1 ? criteria.limits().get(0).text() : "every constraint";
  }

  private String bisected(Contender best) {
    Contender neighbour = decision.neighbour();
    if (neighbour == null) {
      return "is at the best end of the range, so a better value may lie beyond it.";
    }
    boolean below = neighbour.design.at(0) < best.design.at(0);
    Setback setback = sampling.setbacks().get(neighbour.design);
    return sampling.space.label(neighbour.design)
        + (setback == null ? " does not" : setback.isUnstable() ? " is unstable" : " fails to run")
        + ". Values "
        + (below ? "below" : "above")
        + " that are taken to do no better.";
  }

  private String ranked() {
    long count =
        decision.contenders().stream().filter(each -> !sampling.isOut(each.design)).count();
    String field =
        (decision.strategy().isSearch()
                ? "the " + count + " finalists"
                : "the " + count + " designs")
            + (criteria.limits().isEmpty()
                ? ""
                : ", counting only those that meet the constraints");
    if (count == 1) {
      return "is the only one left to choose.";
    } else if (certain || criteria.sum() != null) {
      return "has the "
          + (criteria.maximize() ? "greatest " : "least ")
          + criteria.objective()
          + " of "
          + field
          + ".";
    }
    return "is within "
        + Digits.of(decision.delta(), 3)
        + " in "
        + criteria.objective()
        + " of the best of "
        + field
        + ".";
  }

  private String margins() {
    if (certain || criteria.limits().isEmpty()) {
      return "";
    }
    MetricLimit first = criteria.limits().get(0);
    boolean plain =
        criteria.limits().size() == 1 && first.shown() == first.column() && first.margin() > 0;
    return " A design that meets "
        + (plain
            ? "the limit by less than " + Digits.of(first.margin(), 2)
            : "a limit by less than about 1% of it")
        + " may have been rejected.";
  }

  private String ties(Contender best) {
    int runs = Screen.FIRST_LOOK;
    long ties =
        decision.contenders().stream()
            .filter(each -> each.beaten && each.evidence.has(runs) && !each.isInfeasible())
            .map(each -> each.evidence.less(best.evidence, runs))
            .filter(less -> less.value() == 0 && less.standardError() == 0)
            .count();
    return ties == 0
        ? ""
        : " It ties with "
            + ties
            + (ties == 1 ? " other" : " others")
            + " in "
            + criteria.objective()
            + ".";
  }

  private String closeCalls(List<PointResult> points) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < points.size() && !certain; i++) {
      Contender contender = Objects.requireNonNull(i == 0 ? decision.best() : decision.neighbour());
      List<MetricLimit> close = new ArrayList<>();
      boolean missesOne = false;
      for (MetricLimit limit : criteria.limits()) {
        Estimate fresh = points.get(i).metrics.get(limit.metric());
        if (fresh != null
            && fresh.halfWidth() > 0
            && fresh.contains(limit.stated())
            && fresh.mean() != 0) {
          close.add(limit);
        } else if (fresh != null) {
          missesOne |=
              limit.atMost() ? fresh.mean() > limit.stated() : fresh.mean() < limit.stated();
        }
      }
      String label = sampling.space.label(contender.design);
      if (!close.isEmpty() && (i == 0 || !missesOne)) {
        text.append(" It is too close to call at ")
            .append(label)
            .append(": on fresh seeds, the interval of ")
            .append(close.get(0).metric())
            .append(" holds ")
            .append(Words.number(close.get(0).stated()))
            .append('.');
      } else if (missesOne == (i == 0)) {
        text.append(" It is too close to call at ")
            .append(label)
            .append(
                i == 0
                    ? ": on fresh seeds it misses a limit."
                    : ": on fresh seeds it meets the limits, narrowly.");
      }
    }
    return text.toString();
  }
}
