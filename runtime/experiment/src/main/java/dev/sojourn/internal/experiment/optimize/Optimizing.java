package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.Experiment;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.param.Values;
import java.util.List;

/** An experiment's calls that put its question. */
public interface Optimizing extends Experiment {
  Question question();

  @Override
  default Experiment minimize(String objective) {
    question().objective(objective, false);
    return this;
  }

  @Override
  default Experiment maximize(String objective) {
    question().objective(objective, true);
    return this;
  }

  @Override
  default Experiment over(String name, String values) {
    question().over(name, values);
    return this;
  }

  @Override
  default Experiment over(String name, double from, double to) {
    question().over(name, Words.number(from) + ":" + Words.number(to));
    return this;
  }

  @Override
  default Experiment over(String name, List<?> values) {
    question().over(name, values.stream().map(Values::text).toList());
    return this;
  }

  @Override
  default Experiment subjectTo(String constraint) {
    question().constraints.add(constraint);
    return this;
  }

  @Override
  default Experiment tolerance(double difference) {
    question().tolerance(difference, false);
    return this;
  }

  @Override
  default Experiment relativeTolerance(double share) {
    question().tolerance(share, true);
    return this;
  }
}
