package dev.sojourn.internal.cli;

import dev.sojourn.internal.cli.option.AnalysisOptions;
import dev.sojourn.internal.cli.option.ExactOptions;
import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.cli.option.ObserveOptions;
import dev.sojourn.internal.cli.option.OutputOptions;
import dev.sojourn.internal.cli.option.ParameterOptions;
import dev.sojourn.internal.cli.option.RunOptions;
import dev.sojourn.internal.cli.print.ProgressBar;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.result.Findings;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a simulator does when no command is named: runs the experiment and prints its results. */
@Command(
    description = "Simulates the model and prints each metric with its confidence interval.",
    footer = {
      "%nCommands, each with its own --help:",
      "  describe   Print the source table, the state table and the parameters.",
      "  solve      Compute exact answers, for a Markov model.",
      "  optimize   Choose the best design, with a guarantee.",
      "%nExit code: 0 on success, 2 for bad usage or input, 1 when the model fails, 130 when interrupted."
    })
final class SimulateCommand implements Callable<Integer> {
  private final Experiments experiment;
  private final List<String> args;
  private final PrintWriter out;
  private final PrintWriter err;

  @Mixin final ParameterOptions parameters = new ParameterOptions();
  @Mixin final RunOptions run = new RunOptions();
  @Mixin final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin final ExactOptions exact = new ExactOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final ObserveOptions observe = new ObserveOptions();
  @Mixin final HelpOption help = new HelpOption();

  SimulateCommand(Experiments experiment, List<String> args, PrintWriter out, PrintWriter err) {
    this.experiment = experiment;
    this.args = args;
    this.out = out;
    this.err = err;
  }

  /** Takes in the arguments, unless they need the full parser. */
  boolean readPlainly() {
    return args.isEmpty()
        || new PlainOptions(List.of(parameters, run, analysis, exact, output, observe)).read(args);
  }

  @Override
  public Integer call() throws IOException {
    return call(
        bar -> {
          experiment.plan().progress = bar;
          return experiment.run();
        });
  }

  /** Applies the options, does some work that reports to a bar, and prints its findings. */
  Integer call(Function<ProgressBar, Findings> work) throws IOException {
    parameters.applyTo(experiment);
    run.applyTo(experiment);
    analysis.applyTo(experiment);
    observe.applyTo(experiment, args);
    observe.applyFollow(experiment, output, out, err);
    exact.applyTo(experiment);
    output.check(experiment);
    try (Interruption interruption = new Interruption()) {
      Findings findings;
      try (ProgressBar bar = ProgressBar.onTerminal(err)) {
        findings = work.apply(bar);
      }
      interruption.runIsOver();
      output.print(findings, out, err);
      observe.finish(experiment, err);
      return findings.partial() ? Shell.INTERRUPTED : 0;
    }
  }
}
