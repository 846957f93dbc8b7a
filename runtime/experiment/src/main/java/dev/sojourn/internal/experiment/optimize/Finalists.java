package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.Estimate;
import dev.sojourn.Results;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.stats.Student;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Describes the designs of a decision, from the runs that decided it. */
final class Finalists {
  private static final int MOST = 12;

  private final Sampling sampling;
  private final Criteria criteria;
  private final Decision decision;
  private final Student student;

  Finalists(Sampling sampling, Decision decision, Student student) {
    this.sampling = sampling;
    criteria = sampling.criteria;
    this.decision = decision;
    this.student = student;
  }

  /** The chosen design, and then those that came nearest. */
  List<Results.Finalist> list() {
    Set<Contender> order = new LinkedHashSet<>();
    Stream.ofNullable(decision.best()).forEach(order::add);
    order.addAll(decision.contenders());
    return order.stream().limit(MOST).map(this::describe).toList();
  }

  private Results.Finalist describe(Contender contender) {
    return new Results.Finalist(
        sampling.space.name(contender.design),
        Collections.unmodifiableMap(sampling.space.settings(contender.design)),
        verdict(contender),
        metrics(contender),
        difference(contender));
  }

  /** The objective, unless it is made of parameters, and each metric that is limited. */
  Map<String, Estimate> metrics(Contender contender) {
    Map<String, Estimate> metrics = new LinkedHashMap<>();
    if (criteria.sum() == null) {
      metrics.put(criteria.objective(), stated(estimate(contender.evidence, 0)));
    }
    for (MetricLimit limit : criteria.limits()) {
      metrics.put(limit.metric(), estimate(contender.evidence, limit.shown()));
    }
    return Collections.unmodifiableMap(metrics);
  }

  private Estimate estimate(Evidence evidence, int column) {
    return evidence.isCertain()
        ? new Estimate(evidence.mean(column, 1), 0, 1)
        : evidence.ratio(column, evidence.size()).skewed(student);
  }

  private Estimate difference(Contender contender) {
    Contender best = decision.best();
    LinearForm sum = criteria.sum();
    if (best == null) {
      return new Estimate(Double.NaN, Double.NaN, 0);
    } else if (sum != null) {
      List<Dimension> dimensions = sampling.space.dimensions();
      return new Estimate(
          sum.at(dimensions, contender.design) - sum.at(dimensions, best.design), 0, 0);
    }
    int runs = Math.min(contender.evidence.size(), best.evidence.size());
    Estimate less = contender.evidence.less(best.evidence, runs).estimate(student);
    boolean certain = contender.evidence.isCertain() && best.evidence.isCertain();
    return stated(certain ? new Estimate(less.mean(), 0, 1) : less);
  }

  private Estimate stated(Estimate cost) {
    return new Estimate(criteria.stated(cost.mean()) + 0.0, cost.halfWidth(), cost.n());
  }

  private String verdict(Contender contender) {
    Setback setback = sampling.setbacks().get(contender.design);
    if (contender.equals(decision.best())) {
      return "chosen";
    } else if (setback != null) {
      return setback.isUnstable() ? "unstable" : "failed";
    } else if (contender.isInfeasible()) {
      // A design that meets a limit by less than the margin may be rejected too.
      Evidence evidence = contender.evidence;
      boolean narrowly =
          contender.missed().stream()
              .allMatch(limit -> limit.excess(evidence.mean(limit.column(), contender.runs)) <= 0);
      return (narrowly ? "too near " : "misses ")
          + String.join(" and ", contender.missed().stream().map(MetricLimit::text).toList());
    }
    boolean passedOver =
        decision.strategy() == Optimum.Strategy.BISECTION && contender.isFeasible();
    return contender.beaten || passedOver ? "no better" : "undecided";
  }
}
