package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.experiment.store.Journal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Estimates a design as a sweep would, on the experiment's own seed, which no method has used. */
final class FreshRuns {
  private static final int FEWEST = 10;
  private static final int MOST = 2000;

  private final Plan plan;
  private final Sampling sampling;
  private final Function<Plan, Findings> method;
  private final @Nullable Journal journal;

  /** The warnings of these runs that belong to no design. */
  final List<String> notices = new ArrayList<>();

  FreshRuns(
      Plan plan, Sampling sampling, Function<Plan, Findings> method, @Nullable Journal journal) {
    this.plan = plan;
    this.sampling = sampling;
    this.method = method;
    this.journal = journal;
  }

  /**
   * Enough to know the objective within the tolerance, and to see on which side of each limit the
   * design lies. It is fixed beforehand, since stopping on the runs themselves would bias them.
   */
  int wanted(Contender contender, double delta) {
    Evidence evidence = contender.evidence;
    if (evidence.isCertain()) {
      return 1;
    }
    int runs = evidence.size();
    double noise = delta > 0 ? evidence.deviation(0, runs) / delta : 0;
    for (MetricLimit limit : sampling.criteria.limits()) {
      double gap = Math.abs(limit.excess(evidence.mean(limit.column(), runs)));
      double halfWidth = Math.max(gap / 3, limit.margin() / 4);
      noise =
          Math.max(noise, halfWidth > 0 ? evidence.deviation(limit.column(), runs) / halfWidth : 0);
    }
    double needed = Math.pow(new Student(plan.confidence).critical(2L * FEWEST) * noise, 2);
    return Math.max(FEWEST, (int) Math.min(MOST, Math.ceil(needed)));
  }

  /**
   * Runs a design, unless the journal holds it. The result is null, or partial, if the thread is
   * interrupted.
   *
   * @param from a plan with the hooks that are to see these runs
   * @param budget the most replications, if the user has asked for a precision
   */
  @Nullable PointResult estimate(Plan from, Design design, int replications, long budget) {
    Plan own = sampling.space.plan(from, List.of(design));
    own.replications = replications;
    own.budget = own.targets.isEmpty() ? 0 : budget;
    own.progress = sampling.progress::finish;
    Map<String, String> params = own.scenario(0).params();
    // A journalled point has the replications that were asked for in place of an index.
    PointResult result =
        journal == null || own.exports(0).any()
            ? null
            : journal.points().stream()
                .filter(
                    point ->
                        point.index == replications
                            && point.params.equals(params)
                            && point.precisionMet)
                .findFirst()
                .orElse(null);
    if (result == null) {
      Findings findings = method.apply(own);
      notices.addAll(findings.partial() ? List.of() : findings.general());
      result = findings.details().stream().findFirst().orElse(null);
      if (result != null && !result.partial && journal != null) {
        result.index = replications;
        journal.add(result);
      }
    }
    return result;
  }
}
