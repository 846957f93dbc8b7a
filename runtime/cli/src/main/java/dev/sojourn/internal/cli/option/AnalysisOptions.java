package dev.sojourn.internal.cli.option;

import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.internal.time.UnitKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is estimated, and how. */
public final class AnalysisOptions {
  private static final String ABSOLUTE = "abs:";
  private static final String PAIRED = "diff:";

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "replications (default), or one long run by batch, regenerative or legall.")
  String method = "replications";

  @Option(names = "--dead-time", paramLabel = "T", description = "Time left out before each batch.")
  @Nullable String deadTime;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals (default: 0.95).")
  @Nullable String confidence;

  @Option(
      names = "--precision",
      paramLabel = "METRIC=ERROR",
      description =
          "Run until the half-width is this share of the mean (0.01 or 1%%), or this size (abs:0.5); diff:METRIC is its paired difference. Repeatable.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "N",
      description =
          "The most replications, or horizons of one long run, for --precision (default: 10000).")
  @Nullable String budget;

  @Option(
      names = "--metrics",
      paramLabel = "NAMES",
      description = "Report only these, as in link.wait,stage[3],*.loss.")
  List<String> metrics = new ArrayList<>();

  @Option(
      names = "--stats",
      paramLabel = "METRIC[=LIST]",
      description =
          "Add any of min,max,sd,histogram, quantiles such as p99 and shares such as within:20. Repeatable.")
  List<String> stats = new ArrayList<>();

  @Option(
      names = "--transient",
      paramLabel = "DT",
      description = "Add the means in each window of this length.")
  @Nullable String window;

  @Option(
      names = "--transient-by",
      paramLabel = "end|arrival",
      description = "The window in which a wait counts: where it ended (default), or began.")
  String windowBy = "end";

  @Option(
      names = "--compare",
      arity = "0..1",
      fallbackValue = "first",
      paramLabel = "BASE",
      description =
          "Add each point's paired difference from the first, or from a number, a name, A=X, min:METRIC or max:METRIC.")
  @Nullable String compare;

  @Option(
      names = "--branch-at",
      paramLabel = "T",
      description = "Share each replication up to T, and compare the points from there.")
  @Nullable String branchAt;

  @Option(
      names = "--rare",
      paramLabel = "METRIC",
      description = "Estimate this small loss or share by splitting.")
  String rare = "";

  @Option(
      names = "--importance",
      paramLabel = "METRIC",
      description = "What rises as the rare event comes near; by default the station's size.")
  String importance = "";

  @Option(names = "--antithetic", description = "Run the replications in antithetic pairs.")
  boolean antithetic;

  @Option(
      names = "--sensitivity",
      paramLabel = "METRICS",
      description = "Add the effect of each numeric parameter on these metrics.")
  List<String> sensitive = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAMES",
      description = "Limit --sensitivity to these parameters.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--sensitivity-step",
      paramLabel = "SHARE",
      description = "How far --sensitivity moves a parameter (default: 5%%).")
  @Nullable String sensitivityStep;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "Keep finished points here; the same command then resumes from them.")
  @Nullable String journal;

  @Option(
      names = "--per-replication",
      paramLabel = "FILE.csv",
      description = "Write each replication's value of each metric.")
  @Nullable String perReplication;

  @Option(
      names = "--records",
      paramLabel = "DIR",
      description = "Write each of the model's Rows to a CSV file in this folder.")
  @Nullable String records;

  public void applyTo(Experiments experiment) {
    TimeScale scale = experiment.plan().timeScale();
    String chosen =
        OptionValues.choice("--method", method, "replications", "batch", "regenerative", "legall");
    experiment.method(Method.valueOf(chosen.toUpperCase(Locale.ROOT)));
    if (deadTime != null) {
      experiment.deadTime(Values.time("--dead-time", deadTime, scale));
    }
    if (confidence != null) {
      experiment.confidence(share("--confidence", confidence));
    }
    for (String text : targets) {
      addTarget(experiment, OptionValues.pair("--precision", text, "link.wait=0.01"));
    }
    if (budget != null) {
      experiment.budget(Values.whole("--budget", budget, 1, Long.MAX_VALUE));
    }
    experiment.metrics(names(metrics));
    for (String text : stats) {
      if (text.contains("=")) {
        Map.Entry<String, String> asked = OptionValues.pair("--stats", text, "link.wait=p99,max");
        experiment.stats(asked.getKey(), names(List.of(asked.getValue())));
      } else {
        addStats(experiment, text);
      }
    }
    if (window != null) {
      experiment.transientMeans(Values.time("--transient", window, scale));
    }
    if (OptionValues.choice("--transient-by", windowBy, "end", "arrival").equals("arrival")) {
      experiment.transientByArrival();
    }
    // As a switch, it also takes true and false.
    if (compare != null && !compare.equalsIgnoreCase("false")) {
      experiment.compare(compare.equalsIgnoreCase("true") ? "first" : compare);
    }
    if (branchAt != null) {
      experiment.branchAt(Values.time("--branch-at", branchAt, experiment.plan().timeScale()));
    }
    experiment.rare(rare).importance(importance);
    if (antithetic) {
      experiment.antithetic();
    }
    if (!sensitive.isEmpty()) {
      experiment.sensitivity(names(sensitive));
    }
    experiment.vary(names(varied));
    if (sensitivityStep != null) {
      experiment.sensitivityStep(share("--sensitivity-step", sensitivityStep));
    }
    if (perReplication != null) {
      experiment.perReplication(OptionValues.path("--per-replication", perReplication));
    }
    if (records != null) {
      experiment.records(OptionValues.path("--records", records));
    }
    if (journal != null) {
      experiment.journal(OptionValues.path("--journal", journal));
    }
  }

  private static void addStats(Experiment experiment, String metrics) {
    for (String metric : Lists.split(metrics)) {
      experiment.stats(metric);
    }
  }

  private static void addTarget(Experiments experiment, Map.Entry<String, String> target) {
    String error = target.getValue();
    boolean paired = target.getKey().startsWith(PAIRED);
    String metric = target.getKey().substring(paired ? PAIRED.length() : 0);
    if (error.startsWith(ABSOLUTE)) {
      double size =
          Values.number(
              "--precision",
              error.substring(ABSOLUTE.length()),
              experiment.plan().timeScale(),
              UnitKind.ANY);
      if (paired) {
        experiment.absoluteDifferencePrecision(metric, size);
      } else {
        experiment.absolutePrecision(metric, size);
      }
    } else if (error.matches("[-+\\d._eE]+%?")) {
      if (paired) {
        experiment.differencePrecision(metric, share("--precision", error));
      } else {
        experiment.precision(metric, share("--precision", error));
      }
    } else {
      throw Values.refused(
          "--precision", error, "relative, as in 0.01 or 1%, or absolute, as in abs:0.5");
    }
  }

  /** A share, or a percentage. */
  private static double share(String option, String text) {
    if (!text.endsWith("%")) {
      return Values.number(option, text);
    }
    double percent = Values.number(option, text.substring(0, text.length() - 1));
    return Double.isFinite(percent)
        ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
        : percent;
  }

  private static String[] names(List<String> lists) {
    List<String> names = new ArrayList<>();
    for (String list : lists) {
      names.addAll(Lists.split(list));
    }
    return names.toArray(new String[0]);
  }
}
