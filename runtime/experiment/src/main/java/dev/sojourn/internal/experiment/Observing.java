package dev.sojourn.internal.experiment;

import dev.sojourn.EventFilter;
import dev.sojourn.Experiment;
import dev.sojourn.Listener;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.observe.Observation;
import java.nio.file.Path;
import java.util.function.Consumer;

/** An experiment's calls that ask for files, and for the events of a run. */
interface Observing extends Experiment {
  Plan plan();

  Observation observation();

  @Override
  default Experiment records(Path folder) {
    plan().records = folder;
    return this;
  }

  @Override
  default Experiment perReplication(Path file) {
    plan().perReplication = file;
    return this;
  }

  @Override
  default Experiment journal(Path file) {
    plan().journal = file;
    return this;
  }

  @Override
  default Experiment listen(EventFilter filter, Listener listener) {
    observation().listen(filter, listener);
    return this;
  }

  @Override
  default Experiment log(EventFilter filter, Path file) {
    observation().log(filter, file);
    plan().otherFiles.put(file, "the event log");
    return this;
  }

  @Override
  default Experiment follow(long id, Consumer<String> lines) {
    return follow(EventFilter.all().withEntity(id), lines);
  }

  @Override
  default Experiment follow(EventFilter filter, Consumer<String> lines) {
    observation().follow(filter, lines);
    return this;
  }

  @Override
  default Experiment report(Path file) {
    observation().report(file);
    plan().otherFiles.put(file, "the report");
    return this;
  }
}
