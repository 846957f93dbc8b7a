package dev.sojourn.internal.experiment;

import dev.sojourn.Experiment;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Target;
import java.util.List;

/** An experiment's calls that ask for comparisons and sensitivities. */
interface Contrasting extends Experiment {
  Plan plan();

  @Override
  default Experiment compare() {
    plan().compare = true;
    return this;
  }

  @Override
  default Experiment sensitivity(String... metrics) {
    plan().sensitive.addAll(metrics.length == 0 ? List.of("*") : List.of(metrics));
    return this;
  }

  @Override
  default Experiment vary(String... parameters) {
    plan().varied.addAll(List.of(parameters));
    return this;
  }

  @Override
  default Experiment compare(String base) {
    plan().comparedWith = base.equals("first") ? "" : base;
    return compare();
  }

  @Override
  default Experiment differencePrecision(String metric, double relativeError) {
    precision(metric, relativeError);
    return lastTargetPaired();
  }

  @Override
  default Experiment absoluteDifferencePrecision(String metric, double halfWidth) {
    absolutePrecision(metric, halfWidth);
    return lastTargetPaired();
  }

  private Experiment lastTargetPaired() {
    List<Target> targets = plan().targets;
    Target last = targets.remove(targets.size() - 1);
    targets.add(new Target(last.metric(), last.error(), last.relative(), true));
    return compare();
  }

  @Override
  default Experiment sensitivityStep(double share) {
    OptionChecks.require(
        share > 0 && share < 1,
        "the sensitivity step",
        share,
        "between 0 and 1, such as 0.01 for 1%");
    plan().sensitivityStep = share;
    return this;
  }
}
