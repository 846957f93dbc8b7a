package dev.sojourn.internal.cli.option;

import dev.sojourn.Experiment;
import picocli.CommandLine.Option;

/** The options of a simulation that need the model to be solvable. */
public final class ExactOptions {
  @Option(
      names = "--exact",
      description = "Print the exact steady-state value beside each interval, for a Markov model.")
  boolean exact;

  @Option(
      names = "--start",
      paramLabel = "model|steady",
      description = "Start as the model says (default), or a Markov model in its steady state.")
  String start = "model";

  public void applyTo(Experiment experiment) {
    if (exact) {
      experiment.exact();
    }
    if (OptionValues.choice("--start", start, "model", "steady").equals("steady")) {
      experiment.steadyStart();
    }
  }
}
