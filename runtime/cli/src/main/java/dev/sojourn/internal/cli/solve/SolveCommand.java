package dev.sojourn.internal.cli.solve;

import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.cli.option.OutputOptions;
import dev.sojourn.internal.cli.option.ParameterOptions;
import dev.sojourn.internal.cli.option.ReportOption;
import dev.sojourn.internal.cli.option.RunOptions;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.param.Values;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a Markov model and prints its metrics, and its law if asked. */
@Command(
    name = "solve",
    description = "Computes the exact metrics of a Markov model, in steady state or at a time.")
public final class SolveCommand implements Callable<Integer> {
  private final Experiments experiment;
  private final List<String> args;
  private final PrintWriter out;
  private final PrintWriter err;

  @Mixin final ParameterOptions parameters = new ParameterOptions();

  @Option(
      names = "--at",
      paramLabel = "TIMES",
      description = "Solve at a time, or at each of a,b,c or from:to:step, not in steady state.")
  @Nullable String at;

  @Option(names = "--states", description = "List the probability of every state.")
  boolean states;

  @Option(
      names = "--metrics",
      paramLabel = "NAMES",
      description = "Print only these, as in link.wait,stage[3],*.loss.")
  List<String> metrics = new ArrayList<>();

  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final ReportOption report = new ReportOption();
  @Mixin final RunOptions run = new RunOptions();
  @Mixin final HelpOption help = new HelpOption();

  public SolveCommand(Experiments experiment, List<String> args, PrintWriter out, PrintWriter err) {
    this.args = args;
    this.experiment = experiment;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    parameters.applyTo(experiment);
    run.applyTo(experiment);
    metrics.forEach(names -> experiment.metrics(Lists.split(names).toArray(new String[0])));
    experiment.observation().commandLine(args);
    report.file().ifPresent(file -> experiment.report(file.path()));
    output.check(experiment);
    Findings findings = at == null ? experiment.solve() : experiment.solveAt(times(at));
    findings.listsStates = states;
    output.print(findings, out, err);
    experiment.observation().writeReport();
    return 0;
  }

  private double[] times(String text) {
    return Lists.sweep("--at", text).stream()
        .mapToDouble(time -> Values.time("--at", time, experiment.plan().timeScale()))
        .toArray();
  }
}
