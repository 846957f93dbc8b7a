package dev.sojourn.internal.spark;

import dev.sojourn.InputException;
import dev.sojourn.ModelException;
import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.RunFailure;

/** Gets a model's failure to the driver, and puts Spark's own failures into words. */
final class Failures {
  private static final int DEEPEST_CAUSE = 16;
  private static final String DYING =
      "\n  executors keep dying; read their logs, since the model may call System.exit or need more"
          + " --executor-memory";

  private Failures() {}

  /** Prints as the exception that it stands for. */
  private static final class Likeness extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String text;

    Likeness(Throwable original) {
      super(original.getMessage(), original.getCause());
      text = original.toString();
      setStackTrace(original.getStackTrace());
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // The original's class is part of the text.
    public String toString() {
      return text;
    }
  }

  /** The outcome in a form that can travel: a model's exception may hold an entity, say. */
  static Outcome portable(Outcome outcome, ClassLoader loader) {
    if (outcome.failure() == null) {
      return outcome;
    }
    byte[] bytes;
    try {
      return new Unpacker(new Packer().add(outcome).bytes(), loader).next(Outcome.class);
    } catch (RuntimeException | StackOverflowError e) {
      bytes = new Packer(Failures::likeness).add(outcome).bytes();
    }
    return new Unpacker(bytes, loader).next(Outcome.class);
  }

  private static Object likeness(Object part) {
    boolean ours =
        part instanceof RunFailure || part instanceof BadInput || part instanceof ModelFault;
    return part instanceof Throwable thrown && !ours ? new Likeness(thrown) : part;
  }

  /** Explains why Spark gave a job up. */
  static RuntimeException explain(Throwable failure) {
    Throwable link = failure;
    for (int depth = 0; link != null && depth < DEEPEST_CAUSE; depth++, link = link.getCause()) {
      if (link instanceof ClassNotFoundException) {
        return new InputException(
            "the executors have no class "
                + link.getMessage()
                + "; give them sojourn.jar, sojourn-spark.jar and the model's jar, with --jars or"
                + " JavaSparkContext.addJar");
      }
    }
    String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return new ModelException(
        "Spark could not finish the experiment: "
            + reason
            + (reason.contains("ExecutorLostFailure") ? DYING : ""),
        failure);
  }
}
