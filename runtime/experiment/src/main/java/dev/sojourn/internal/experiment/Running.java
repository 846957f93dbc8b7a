package dev.sojourn.internal.experiment;

import static dev.sojourn.internal.experiment.OptionChecks.require;

import dev.sojourn.Experiment;
import dev.sojourn.Mode;
import dev.sojourn.internal.experiment.plan.Plan;

/** An experiment's calls that say how each run is made. */
interface Running extends Experiment {
  int MOST_THREADS = 4096;

  Plan plan();

  @Override
  default Experiment until(double time) {
    require(time > 0, "until", time, "above 0");
    plan().until = time;
    return this;
  }

  @Override
  default Experiment warmup(double time) {
    require(time >= 0 && Double.isFinite(time), "warmup", time, "a finite time, 0 or more");
    plan().warmup = time;
    plan().autoWarmup = false;
    return this;
  }

  @Override
  default Experiment autoWarmup() {
    plan().warmup = 0;
    plan().autoWarmup = true;
    return this;
  }

  @Override
  default Experiment replications(int count) {
    require(count >= 1, "replications", count, "at least 1");
    plan().replications = count;
    return this;
  }

  @Override
  default Experiment seed(long seed) {
    plan().seed = seed;
    return this;
  }

  @Override
  default Experiment threads(int count) {
    require(count >= 1 && count <= MOST_THREADS, "threads", count, "from 1 to " + MOST_THREADS);
    plan().threads = count;
    return this;
  }

  @Override
  default Experiment mode(Mode mode) {
    plan().stepping = mode == Mode.STEP;
    return this;
  }

  @Override
  default Experiment step(double step) {
    require(step > 0 && Double.isFinite(step), "step", step, "finite and above 0");
    plan().step = step;
    return this;
  }

  @Override
  default Experiment randomTies() {
    plan().randomTies = true;
    return this;
  }

  @Override
  default Experiment generator(String name) {
    plan().generator = name;
    return this;
  }

  @Override
  default Experiment inversion() {
    plan().inversion = true;
    return this;
  }

  @Override
  default Experiment threadedProcesses() {
    plan().threadedProcesses = true;
    return this;
  }

  @Override
  default Experiment branchAt(double time) {
    require(time > 0 && Double.isFinite(time), "the time of branching", time, "finite and above 0");
    plan().branchAt = time;
    return this;
  }
}
