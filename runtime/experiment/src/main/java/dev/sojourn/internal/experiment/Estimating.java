package dev.sojourn.internal.experiment;

import static dev.sojourn.internal.experiment.OptionChecks.check;
import static dev.sojourn.internal.experiment.OptionChecks.require;

import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.plan.Target;
import java.util.List;

/** An experiment's calls that say what is estimated, by what method and how precisely. */
interface Estimating extends Experiment {
  Plan plan();

  @Override
  default Experiment confidence(double level) {
    require(level > 0 && level < 1, "confidence", level, "between 0 and 1, such as 0.95");
    plan().confidence = level;
    return this;
  }

  @Override
  default Experiment method(Method method) {
    plan().method = method;
    return this;
  }

  @Override
  default Experiment deadTime(double time) {
    require(time >= 0 && Double.isFinite(time), "the dead time", time, "finite, 0 or more");
    plan().deadTime = time;
    return this;
  }

  @Override
  default Experiment precision(String metric, double relativeError) {
    require(
        relativeError > 0 && relativeError < 1,
        "the relative precision of " + metric,
        relativeError,
        "between 0 and 1, such as 0.01 for 1%");
    plan().targets.add(new Target(metric, relativeError, true));
    return this;
  }

  @Override
  default Experiment absolutePrecision(String metric, double halfWidth) {
    require(
        halfWidth > 0 && Double.isFinite(halfWidth),
        "the absolute precision of " + metric,
        halfWidth,
        "finite and above 0");
    plan().targets.add(new Target(metric, halfWidth, false));
    return this;
  }

  @Override
  default Experiment budget(long runs) {
    require(runs >= 1, "the budget", (double) runs, "at least 1");
    plan().budget = runs;
    return this;
  }

  @Override
  default Experiment stats(String metric, String... statistics) {
    check(
        () ->
            Statistics.add(
                plan().statistics,
                metric,
                statistics.length == 0 ? Statistics.USUAL : List.of(statistics)));
    return this;
  }

  @Override
  default Experiment transientMeans(double window) {
    require(
        window > 0 && Double.isFinite(window),
        "the transient window",
        window,
        "finite and above 0");
    plan().window = window;
    return this;
  }

  @Override
  default Experiment transientByArrival() {
    plan().byArrival = true;
    return this;
  }

  @Override
  default Experiment rare(String metric) {
    plan().rare = metric;
    return this;
  }

  @Override
  default Experiment importance(String quantity) {
    plan().importance = quantity;
    return this;
  }

  @Override
  default Experiment antithetic() {
    plan().antithetic = true;
    return this;
  }

  @Override
  default Experiment metrics(String... names) {
    plan().metrics.addAll(List.of(names));
    return this;
  }
}
