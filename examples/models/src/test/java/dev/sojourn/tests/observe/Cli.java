package dev.sojourn.tests.observe;

import dev.sojourn.Experiment;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.experiment.Experiments;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of a simulator's command line. */
record Cli(int exit, String out, String err) {
  static Cli run(Experiment experiment, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exit =
        Main.run((Experiments) experiment, words, new PrintWriter(out), new PrintWriter(err));
    return new Cli(exit, out.toString(), err.toString());
  }
}
