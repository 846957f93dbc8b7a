package dev.sojourn.internal.cli;

import dev.sojourn.internal.cli.describe.DescribeCommand;
import dev.sojourn.internal.cli.solve.SolveCommand;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.kernel.Blueprint;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The command line of every simulator. */
public final class Main {
  static final List<String> COMMANDS = List.of("describe", "solve", "optimize");

  private Main() {}

  /** Runs the command line and exits. */
  public static void main(Blueprint blueprint, String[] args) {
    main(Experiments.of(blueprint), args);
  }

  /** The same, for an experiment that has been given its own runner. */
  public static void main(Experiments experiment, String[] args) {
    System.exit(
        run(experiment, args, Shell.writer(FileDescriptor.out), Shell.writer(FileDescriptor.err)));
  }

  /** Runs the command line and returns its exit code. */
  public static int run(Blueprint blueprint, String[] args, PrintWriter out, PrintWriter err) {
    return run(Experiments.of(blueprint), args, out, err);
  }

  /** The same, for an experiment that has been given its own runner. */
  public static int run(Experiments experiment, String[] args, PrintWriter out, PrintWriter err) {
    List<String> rest = new ArrayList<>(List.of(args));
    String name = !rest.isEmpty() && COMMANDS.contains(rest.get(0)) ? rest.remove(0) : "";
    // Only the command in use is built, since each costs start-up time.
    Object command =
        switch (name) {
          case "describe" -> new DescribeCommand(experiment);
          case "solve" -> new SolveCommand(experiment, List.of(args), out, err);
          case "optimize" -> new OptimizeCommand(experiment, List.of(args), out, err);
          default -> new SimulateCommand(experiment, List.of(args), out, err);
        };
    if (command instanceof SimulateCommand simulate && simulate.readPlainly()) {
      return Shell.call(command, out, err);
    }
    CommandLine line = new CommandLine(command);
    line.setCommandName((experiment.plan().blueprint.name() + "Simulator " + name).strip());
    line.getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(30);
    line.setSeparator("=");
    return Shell.execute(line, rest.toArray(new String[0]), out, err);
  }
}
