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
    // Whatever follows the file is the simulator's, --help included.
    CommandLine run = new CommandLine(new RunCommand(err)).setStopAtPositional(true);
    System.exit(Tool.run(args, out, err, List.of(run)));
  }
}
