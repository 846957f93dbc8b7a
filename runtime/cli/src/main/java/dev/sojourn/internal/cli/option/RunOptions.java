package dev.sojourn.internal.cli.option;

import dev.sojourn.Mode;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.time.TimeScale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long, how often and with what random numbers a model runs. */
public final class RunOptions {
  @Option(names = "--until", paramLabel = "T", description = "The horizon, counted from time 0.")
  @Nullable String until;

  @Option(
      names = "--warmup",
      paramLabel = "T|auto",
      description = "Discard statistics up to this time; auto finds it by MSER-5.")
  @Nullable String warmup;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Independent runs of each point.")
  @Nullable String replications;

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 1).")
  @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at once (default: one for each core). No digit depends on it.")
  @Nullable String threads;

  @Option(names = "--mode", paramLabel = "event|step", description = "How the clock advances.")
  @Nullable String mode;

  @Option(
      names = "--step",
      paramLabel = "DT",
      description = "The tick, and the longest integration step.")
  @Nullable String step;

  @Option(
      names = "--ties",
      paramLabel = "name|random",
      description = "How the last ties at one instant are broken (default: name).")
  String ties = "name";

  @Option(
      names = "--generator",
      paramLabel = "NAME",
      description = "The random number generator (default: " + Randomness.DEFAULT + ").")
  String generator = Randomness.DEFAULT;

  @Option(names = "--inversion", description = "Draw every variate by inversion.")
  boolean inversion;

  @Option(
      names = "--processes",
      paramLabel = "compiled|thread",
      description = "How processes run (default: compiled).")
  String processes = "compiled";

  public void applyTo(Experiments experiment) {
    TimeScale scale = experiment.plan().timeScale();
    if (until != null) {
      experiment.until(Values.time("--until", until, scale));
    }
    if ("auto".equalsIgnoreCase(warmup)) {
      experiment.autoWarmup();
    } else if (warmup != null) {
      experiment.warmup(Values.time("--warmup", warmup, scale));
    }
    if (replications != null) {
      experiment.replications(OptionValues.count("--replications", replications, 1));
    }
    if (seed != null) {
      experiment.seed(OptionValues.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE));
    }
    if (threads != null) {
      experiment.threads(OptionValues.count("--threads", threads, 1));
    }
    if (mode != null) {
      experiment.mode(
          OptionValues.choice("--mode", mode, "event", "step").equals("step")
              ? Mode.STEP
              : Mode.EVENT);
    }
    if (step != null) {
      experiment.step(Values.time("--step", step, scale));
    }
    if (OptionValues.choice("--ties", ties, "name", "random").equals("random")) {
      experiment.randomTies();
    }
    experiment.generator(generator);
    if (inversion) {
      experiment.inversion();
    }
    if (OptionValues.choice("--processes", processes, "compiled", "thread").equals("thread")) {
      experiment.threadedProcesses();
    }
  }
}
