package dev.sojourn.internal.cli.option;

import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that give parameters their values. */
public final class ParameterOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter; describe lists them. Repeatable.")
  List<String> sets = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "NAME=VALUES",
      description =
          "Run a point for each of a,b,c or from:to:step. Several sweeps give every combination.")
  List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "A=X,B=Y",
      description =
          "Run a point that sets several parameters together; \"default\" sets none. Repeatable.")
  List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--scenarios",
      paramLabel = "FILE.csv",
      description = "Run a point for each row: a column for each parameter, and an optional name.")
  List<String> tables = new ArrayList<>();

  public void applyTo(Experiments experiment) {
    for (String text : sets) {
      Map.Entry<String, String> set = OptionValues.pair("--set", text, "link.capacity=20");
      experiment.set(set.getKey(), set.getValue());
    }
    for (String text : sweeps) {
      Map.Entry<String, String> sweep =
          OptionValues.pair("--sweep", text, "Packet.rate=0.5:0.9:0.1");
      experiment.sweep(sweep.getKey(), sweep.getValue());
    }
    for (String text : scenarios) {
      experiment.scenario(text.equals("default") ? Map.of() : Lists.settings("--scenario", text));
    }
    for (String file : tables) {
      experiment.scenarios(file);
    }
  }
}
