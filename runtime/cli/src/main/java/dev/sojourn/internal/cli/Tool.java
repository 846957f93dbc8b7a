package dev.sojourn.internal.cli;

import dev.sojourn.internal.cli.fit.FitCommand;
import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.cli.rngtest.RngTestCommand;
import dev.sojourn.internal.experiment.result.Version;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command line of the Sojourn jar itself. */
@Command(
    name = "java -jar sojourn.jar",
    description = "Sojourn compiles annotated Java classes into discrete-event simulators.")
@SuppressWarnings("NullAway.Init") // picocli fills in the spec.
public final class Tool implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin final HelpOption help = new HelpOption();

  @Option(names = "--version", description = "Show the version.")
  boolean version;

  private Tool() {}

  /** The commands of this module, each a picocli command that is Callable or Runnable. */
  private static List<Object> commands() {
    return List.of(new FitCommand(), new RngTestCommand());
  }

  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(args, out, err, List.of());
  }

  /** Runs with further commands, each a picocli command or a {@link CommandLine}. */
  public static int run(String[] args, PrintWriter out, PrintWriter err, List<?> extra) {
    CommandLine line = new CommandLine(new Tool());
    for (Object command : extra) {
      line.addSubcommand(command);
    }
    for (Object command : commands()) {
      line.addSubcommand(command);
    }
    return Shell.execute(line, args, out, err);
  }

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    if (version) {
      line.getOut().println("Sojourn " + Version.text());
      return 0;
    }
    line.usage(line.getErr());
    return Shell.BAD_INPUT;
  }
}
