package dev.sojourn.internal.cli;

import dev.sojourn.internal.cli.optimize.QuestionOptions;
import dev.sojourn.internal.experiment.Experiments;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Chooses the best design, and prints it with what is guaranteed of it. */
@Command(
    name = "optimize",
    description = "Chooses the parameters that make a metric, or a parameter, least or greatest.",
    footer = {
      "%nHere --budget is the most replications in all (default: 100000), --exact solves each design instead of"
          + " simulating it, and --sweep and --scenario give candidates. The options of the analysis and of the"
          + " output apply to the design that is chosen."
    })
final class OptimizeCommand implements Callable<Integer> {
  private final Experiments experiment;

  @Mixin final QuestionOptions question = new QuestionOptions();
  @Mixin final SimulateCommand simulation;

  OptimizeCommand(Experiments experiment, List<String> args, PrintWriter out, PrintWriter err) {
    this.experiment = experiment;
    simulation = new SimulateCommand(experiment, args, out, err);
  }

  @Override
  public Integer call() throws IOException {
    question.applyTo(experiment);
    return simulation.call(
        bar -> {
          experiment.question().progress = bar::show;
          return experiment.optimize();
        });
  }
}
