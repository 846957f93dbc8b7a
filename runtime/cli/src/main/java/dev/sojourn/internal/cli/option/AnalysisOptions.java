package dev.sojourn.internal.cli.option;

import dev.sojourn.Experiment;
import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.param.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is estimated, and how. */
public final class AnalysisOptions {
  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals (default: 0.95).")
  @Nullable String confidence;

  @Option(
      names = "--metrics",
      paramLabel = "NAMES",
      description = "Measure only these, as in link.wait,stage[3],*.loss.")
  List<String> metrics = new ArrayList<>();

  public void applyTo(Experiment experiment) {
    if (confidence != null) {
      experiment.confidence(Values.number("--confidence", confidence));
    }
    for (String names : metrics) {
      experiment.metrics(Lists.split(names).toArray(new String[0]));
    }
  }
}
