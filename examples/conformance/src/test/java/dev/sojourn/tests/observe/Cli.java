package dev.sojourn.tests.observe;

import dev.sojourn.Experiment;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.cli.Tool;
import dev.sojourn.internal.experiment.Experiments;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** One run of a simulator's command line. */
public record Cli(int exit, String out, String err) {
  static Cli tool(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Tool.run(words(args), new PrintWriter(out), new PrintWriter(err), List.of());
    return new Cli(exit, out.toString(), err.toString());
  }

  private static String[] words(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
  }

  public static Cli run(Experiment experiment, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    int exit =
        Main.run((Experiments) experiment, words(args), new PrintWriter(out), new PrintWriter(err));
    return new Cli(exit, out.toString(), err.toString());
  }
}
