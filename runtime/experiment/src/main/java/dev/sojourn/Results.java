package dev.sojourn;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an {@link Experiment} found. */
public interface Results {
  /** The model's name. */
  String model();

  /** The seed of the random streams. */
  long seed();

  /** The confidence level of every interval. */
  double confidence();

  /** One point for each combination of swept values, the last sweep varying fastest. */
  List<Point> points();

  /** Every reason not to trust the numbers, in words, including those of each point. */
  List<String> warnings();

  /** Whether the run was interrupted, so that points or replications are missing. */
  boolean partial();

  /** The point of an experiment that has only one, or the best of an optimization. */
  Point point();

  /**
   * The design that {@link Experiment#optimize} chose, estimated on seeds that the search never
   * used. It is empty when nothing meets the constraints.
   */
  default Optional<Point> best() {
    throw notOptimized();
  }

  /** What can be relied on of {@link #best}, and what cannot, in words. */
  default String guarantee() {
    throw notOptimized();
  }

  /** The design that was chosen and its runners-up, as the runs that judged them saw them. */
  default List<Finalist> finalists() {
    throw notOptimized();
  }

  private static InputException notOptimized() {
    return new InputException("nothing was chosen; call minimize() or maximize(), and optimize()");
  }

  /** A metric of the only point. An unknown name throws {@link InputException}. */
  default Estimate estimate(String metric) {
    return point().estimate(metric);
  }

  /** The mean of a metric of the only point; NaN when nothing was observed. */
  default double mean(String metric) {
    return estimate(metric).mean();
  }

  /**
   * One bar of a histogram: the values from {@code from} up to, but not including, {@code to}.
   *
   * @param share of the observations, or of the time for a time average
   */
  record Bin(double from, double to, Estimate share) implements Serializable {}

  /**
   * A design that an optimization put on trial.
   *
   * @param name that of its scenario; empty if it has none
   * @param verdict "chosen", "no better", "misses" or "too near" and a constraint, "unstable",
   *     "failed" or "undecided"
   * @param metrics those of the objective and the constraints
   * @param difference its objective less that of the best, on common random numbers
   */
  record Finalist(
      String name,
      Map<String, String> params,
      String verdict,
      Map<String, Estimate> metrics,
      Estimate difference)
      implements Serializable {}

  /** A metric between two times, over the replications. */
  record Window(double from, double to, Estimate estimate) implements Serializable {}

  /**
   * What moving a parameter from one value to another does to a metric.
   *
   * @param slope the change of the metric for each unit of the parameter
   * @param elasticity the change of the metric in percent, for one percent of the parameter
   */
  record Effect(
      String metric, String parameter, double from, double to, Estimate slope, Estimate elasticity)
      implements Serializable {}

  /** The results for one set of parameter values. */
  interface Point {
    /** The name that a table of scenarios gives it; empty if none does. */
    String name();

    /** The parameters that were set or swept, as text. */
    Map<String, String> params();

    /** Every metric, in the model's order. */
    Map<String, Estimate> metrics();

    /** One metric. An unknown name throws {@link InputException}. */
    Estimate estimate(String metric);

    /** The mean of one metric; NaN when nothing was observed. */
    default double mean(String metric) {
      return estimate(metric).mean();
    }

    /** The law of the state. A point that was simulated throws {@link InputException}. */
    StateLaw law();

    /** A metric here less that at the base; see {@link Experiment#compare}. */
    Estimate difference(String metric);

    /** The table that {@link Experiment#sensitivity} asked for. */
    List<Effect> effects();

    /** A histogram that {@link Experiment#stats} asked for. */
    List<Bin> histogram(String metric);

    /** A metric over time; see {@link Experiment#transientMeans}. */
    List<Window> transientMeans(String metric);

    /** False if a precision was asked for and not reached. */
    boolean precisionMet();

    /** Source firings, over all replications. */
    long events();

    /** The wall time spent simulating. */
    double seconds();

    /** How many replications were run. */
    long replications();

    /** The time up to which statistics were discarded. */
    double warmup();

    /**
     * The horizon, or the end of the one long run; infinite when replications end by themselves.
     */
    double until();

    /** Reasons not to trust this point's numbers. */
    List<String> warnings();

    /** Whether the run was interrupted before this point was finished. */
    boolean partial();
  }
}
