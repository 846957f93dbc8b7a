package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.cli.option.OptionValues;
import dev.sojourn.internal.cli.option.ParameterOptions;
import dev.sojourn.internal.cli.option.RunOptions;
import dev.sojourn.internal.cli.print.TextTable;
import dev.sojourn.internal.cli.solve.StatesPrinter;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.observe.TrialRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a model's tables and parameters, or its diagram. */
@Command(
    name = "describe",
    description = "Prints the source table, the state table and the parameters, or a diagram.")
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
      paramLabel = "table|mermaid|dot|json",
      description =
          "Tables (the default), or a diagram for Mermaid or Graphviz (dot). With --states: table, dot or json.")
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
    String chosen = OptionValues.choice("--format", format, "table", "mermaid", "dot");
    Description model = new Description(experiment.plan().scenario(0));
    PrintWriter out = spec.commandLine().getOut();
    switch (chosen) {
      case "mermaid" -> diagram(model).mermaid(out);
      case "dot" -> diagram(model).dot(model.name(), out);
      default -> tables(model, out);
    }
    return 0;
  }

  private DiagramText diagram(Description model) {
    Diagram declared = new Diagram(model, null);
    return new DiagramText(
        declared.isIncomplete() ? new Diagram(model, TrialRun.of(experiment.plan())) : declared);
  }

  private static void tables(Description model, PrintWriter out) throws IOException {
    out.println(model.name());
    for (Description.Sheet sheet : model.sheets()) {
      if (!sheet.rows().isEmpty()) {
        TextTable table = new TextTable(sheet.heads().size(), sheet.heads());
        sheet.rows().forEach(table::add);
        out.println();
        table.print(out);
      }
    }
  }
}
