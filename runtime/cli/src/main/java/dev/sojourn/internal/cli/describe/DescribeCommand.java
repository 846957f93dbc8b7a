package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.cli.option.ParameterOptions;
import dev.sojourn.internal.cli.option.RunOptions;
import dev.sojourn.internal.cli.print.TextTable;
import dev.sojourn.internal.cli.solve.StatesPrinter;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.param.Parameter;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a model's tables and parameters, without running it. */
@Command(
    name = "describe",
    description = "Prints the source table, the state table and the parameters.")
@SuppressWarnings("NullAway.Init") // picocli fills in the spec.
public final class DescribeCommand implements Callable<Integer> {
  private final Experiments experiment;

  @Spec CommandSpec spec;
  @Mixin final ParameterOptions parameters = new ParameterOptions();
  @Mixin final RunOptions run = new RunOptions();

  @Option(
      names = "--states",
      description = "List the reachable states of a finite model, with the sources active in each.")
  boolean listsStates;

  @Option(
      names = "--format",
      paramLabel = "table|dot|json",
      description = "How states are listed; dot is for Graphviz (default: table).")
  String format = "table";

  @Mixin final HelpOption help = new HelpOption();

  public DescribeCommand(Experiments experiment) {
    this.experiment = experiment;
  }

  @Override
  public Integer call() throws IOException {
    parameters.applyTo(experiment);
    run.applyTo(experiment);
    experiment.plan().check();
    if (listsStates) {
      StatesPrinter.print(experiment, format, spec.commandLine().getOut());
      return 0;
    }
    Blueprint blueprint = experiment.plan().blueprint;
    TextTable values = new TextTable(4, List.of("parameter", "value", "default", "type"));
    for (Parameter row : experiment.plan().scenario(0).declared()) {
      values.add(List.of(row.name(), row.value(), row.declared(), row.type()));
    }
    TextTable sources =
        new TextTable(6, List.of("source", "kind", "law", "active when", "speed", "routine"));
    for (SourceRow row : blueprint.sources()) {
      sources.add(
          List.of(row.name(), row.kind(), row.law(), row.when(), row.speed(), row.routine()));
    }
    TextTable states = new TextTable(3, List.of("state", "kind", "values"));
    for (StateRow row : blueprint.states()) {
      states.add(List.of(row.name(), row.kind(), row.values()));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(blueprint.name());
    for (TextTable table : List.of(sources, states, values)) {
      out.println();
      table.print(out);
    }
    return 0;
  }
}
