package dev.sojourn.spark;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.spark.SparkRunner;
import dev.sojourn.internal.spark.Submission;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs an experiment on Apache Spark, with the same digits as on one thread.
 *
 * <pre>{@code
 * Results results =
 *     Cluster.on(context, MultiplexerSimulator.experiment())
 *         .sweep("Packet.rate", "0.001:0.999:0.001")
 *         .run();
 * }</pre>
 */
public final class Cluster {
  private Cluster() {}

  /**
   * Makes an experiment run on a context's executors, in place of this machine's threads.
   *
   * @param context stays the caller's to stop; its executors need the jars of Sojourn and the model
   * @param experiment from a simulator's {@code experiment()}
   * @return the same experiment
   */
  public static Experiment on(JavaSparkContext context, Experiment experiment) {
    Objects.requireNonNull(context, "context");
    if (Objects.requireNonNull(experiment, "experiment") instanceof Experiments ours) {
      return ours.runner(new SparkRunner(() -> context));
    }
    throw new InputException(
        "a "
            + experiment.getClass().getName()
            + " cannot run on Spark; pass what a simulator's experiment() returns");
  }

  /**
   * The entry point for {@code spark-submit}.
   *
   * @param args the class name of a simulator, then its own options
   */
  public static void main(String[] args) {
    int code = Submission.run(args);
    // A cluster manager may count even System.exit(0) as a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
