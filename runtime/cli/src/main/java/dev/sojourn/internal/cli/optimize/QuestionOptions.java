package dev.sojourn.internal.cli.optimize;

import dev.sojourn.Experiment;
import dev.sojourn.internal.cli.option.OptionValues;
import dev.sojourn.internal.param.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is to be chosen, and by what. */
public final class QuestionOptions {
  @Option(
      names = "--minimize",
      paramLabel = "NAME",
      description =
          "A metric, a quantile such as link.wait.p99, a parameter or a sum of parameters.")
  List<String> least = new ArrayList<>();

  @Option(names = "--maximize", paramLabel = "NAME", description = "The same, to be made greatest.")
  List<String> greatest = new ArrayList<>();

  @Option(
      names = "--over",
      paramLabel = "NAME=VALUES",
      description =
          "Choose a parameter from a,b,c, from:to:step, or from:to for any number. Repeatable.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--subject-to",
      paramLabel = "CONSTRAINT",
      description = "Such as 'fill>=0.95', 'link.wait.p99<=2' or 'a+b<=10', in quotes. Repeatable.")
  List<String> constraints = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "SIZE",
      description =
          "The difference in the objective that does not matter, as 0.5 or 1%% (default: 1%%).")
  @Nullable String tolerance;

  public void applyTo(Experiment experiment) {
    least.forEach(experiment::minimize);
    greatest.forEach(experiment::maximize);
    for (String text : ranges) {
      Map.Entry<String, String> range = OptionValues.pair("--over", text, "agents.servers=1:200:1");
      experiment.over(range.getKey(), range.getValue());
    }
    constraints.forEach(experiment::subjectTo);
    if (tolerance != null && tolerance.endsWith("%")) {
      experiment.relativeTolerance(
          Values.number("--tolerance", tolerance.substring(0, tolerance.length() - 1)) / 100);
    } else if (tolerance != null) {
      experiment.tolerance(Values.number("--tolerance", tolerance.replaceFirst("^abs:", "")));
    }
  }
}
