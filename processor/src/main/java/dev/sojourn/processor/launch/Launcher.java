package dev.sojourn.processor.launch;

import dev.sojourn.internal.cli.Shell;
import dev.sojourn.internal.cli.Tool;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;

/** The main class of sojourn.jar. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) {
    PrintWriter out = Shell.writer(FileDescriptor.out);
    PrintWriter err = Shell.writer(FileDescriptor.err);
    // Building the parser of all commands would take as long as a whole run of a cached model.
    if (args.length > 1 && args[0].equals("run") && !args[1].startsWith("-")) {
      RunCommand plain = new RunCommand(err);
      plain.words = List.of(args).subList(1, args.length);
      System.exit(Shell.call(plain, out, err));
    }
    // Whatever follows the file is the simulator's, --help included.
    CommandLine run = new CommandLine(new RunCommand(err)).setStopAtPositional(true);
    System.exit(Tool.run(args, out, err, List.of(run)));
  }
}
