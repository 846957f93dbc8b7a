package dev.sojourn.internal.spark;

import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.cli.Shell;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.fault.BadInput;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.Arrays;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A simulator's command line under spark-submit. */
public final class Submission implements AutoCloseable {
  private static final String LOG_LEVEL = "spark.log.level";
  private static final String USAGE =
      "spark-submit --jars sojourn.jar,model.jar sojourn-spark.jar MultiplexerSimulator [options]";

  private @Nullable JavaSparkContext context;
  private boolean hushed;

  private Submission() {}

  /** Runs the command line on the standard streams, and returns its exit code. */
  public static int run(String[] args) {
    return run(args, Shell.writer(FileDescriptor.out), Shell.writer(FileDescriptor.err));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length == 1 && (args[0].equals("--help") || args[0].equals("-h"))) {
      out.println("Usage: " + USAGE);
      out.println("Put --help after the simulator's name to see its options.");
      return 0;
    }
    Experiments experiment;
    try {
      if (args.length == 0 || args[0].startsWith("-")) {
        throw new BadInput("the simulator's class must come before its options, as in\n  " + USAGE);
      }
      experiment = Simulators.experiment(args[0], Thread.currentThread().getContextClassLoader());
    } catch (BadInput e) {
      err.println("error: " + e.getMessage());
      return Shell.BAD_INPUT;
    }
    try (Submission submission = new Submission()) {
      experiment.runner(new SparkRunner(submission::context));
      return Main.run(experiment, Arrays.copyOfRange(args, 1, args.length), out, err);
    }
  }

  /** Started by the first task, so that help, describe and a bad option wait for no cluster. */
  private JavaSparkContext context() {
    if (context == null) {
      context = start(new SparkConf());
    }
    return context;
  }

  private JavaSparkContext start(SparkConf conf) {
    if (!conf.contains("spark.master")) {
      throw new BadInput("Spark has no master; start this with spark-submit, as in\n  " + USAGE);
    }
    hushed = !conf.contains(LOG_LEVEL);
    JavaSparkContext started;
    try {
      started =
          new JavaSparkContext(
              conf.setIfMissing(LOG_LEVEL, "WARN").setIfMissing("spark.app.name", "Sojourn"));
    } catch (Exception e) {
      throw new BadInput(
          "Spark could not start; check the options of spark-submit: " + e.getMessage());
    }
    if (hushed) {
      // A model's failure would drown in a warning for each task that it cancels.
      Configurator.setLevel("org.apache.spark.scheduler.TaskSetManager", Level.ERROR);
    }
    return started;
  }

  @Override
  public void close() {
    if (context != null) {
      if (hushed) {
        // All is said, and tasks that end after their scheduler would print its stack.
        context.setLogLevel("OFF");
      }
      context.stop();
    }
  }
}
