package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.replicate.Response;
import dev.sojourn.internal.experiment.replicate.Responses;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.RunFailure;
import java.util.List;
import java.util.function.BiConsumer;

/** Answers by solving a Markov model, one design at a time. */
final class SolverOracle implements Oracle {
  private final Plan plan;
  private final DesignSpace space;
  private final List<Response> responses;

  SolverOracle(Plan plan, DesignSpace space, List<Response> responses) {
    this.plan = plan;
    this.space = space;
    this.responses = responses;
  }

  @Override
  public int runsToTrust() {
    return 1;
  }

  @Override
  public void answer(List<Query> queries, BiConsumer<Query, Answer> told) {
    for (Query query : queries) {
      try {
        Findings solved = Solver.solve(plan.of(List.of(space.settings(query.design()))), List.of());
        if (solved.partial() || Thread.currentThread().isInterrupted()) {
          Thread.currentThread().interrupt();
          return;
        }
        told.accept(query, Answer.of(read(solved.details().get(0))));
      } catch (BadInput | RunFailure | ModelFault failure) {
        told.accept(query, new Answer(null, failure));
      }
    }
  }

  private Responses read(PointResult point) {
    double[] sums = new double[2 * responses.size()];
    for (int i = 0; i < responses.size(); i++) {
      String metric = responses.get(i).metric();
      Estimate value = point.metrics.get(metric);
      if (value == null) {
        throw new BadInput(Names.unknown(metric, point.metrics.keySet()));
      } else if (Double.isNaN(value.mean())) {
        throw new BadInput(
            metric + " cannot be derived from the solved model; leave out --exact, to simulate it");
      }
      sums[2 * i] = value.mean();
      sums[2 * i + 1] = 1;
    }
    return new Responses(sums, 0, 0, "");
  }
}
