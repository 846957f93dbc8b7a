package dev.sojourn;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Runs a model from Java, with the options of the command line. Each method changes this experiment
 * and returns it. A bad value throws {@link InputException}, at once or from {@link #run}.
 *
 * <pre>
 * Results results = MultiplexerSimulator.experiment().set("Packet.rate", 0.9).run();
 * Estimate loss = results.estimate("link.loss");
 * </pre>
 */
public interface Experiment {
  /** The horizon, counted from time zero whatever the warm-up. Infinity removes it. */
  Experiment until(double time);

  /** Discards statistics up to this time. */
  Experiment warmup(double time);

  /** Finds each point's warm-up, by MSER-5 on the trajectory averaged over replications. */
  Experiment autoWarmup();

  /** The number of independent runs of each point. */
  Experiment replications(int count);

  /** The seed of every random stream; 1 by default. */
  Experiment seed(long seed);

  /** How many replications run at once; one for each core by default. No digit depends on it. */
  Experiment threads(int count);

  /** Sets a parameter to a number, a boolean, an enum constant, an array, a path or text. */
  Experiment set(String name, Object value);

  /** Runs one point for each value. Several sweeps give every combination. */
  Experiment sweep(String name, double... values);

  /** Sweeps over values of any kind, such as laws. */
  Experiment sweep(String name, List<?> values);

  /** Sweeps over {@code a,b,c} or {@code from:to:step}, which is counted in decimal. */
  Experiment sweep(String name, String values);

  /** Adds a point that sets several parameters together. Each is combined with every sweep. */
  Experiment scenario(Map<String, ?> settings);

  /**
   * Adds a scenario for each row of a data file. It has a column for each parameter, in which an
   * empty cell keeps the default, and may have a column {@code name}.
   */
  Experiment scenarios(Path file);

  /** How the clock advances. */
  Experiment mode(Mode mode);

  /** The tick, which also bounds the integration step of levels. */
  Experiment step(double step);

  /** Breaks by lot the ties that would otherwise go by name. */
  Experiment randomTies();

  /** The random number generator, by name. */
  Experiment generator(String name);

  /** Draws every variate by inversion, which is slower and keeps scenarios closer in step. */
  Experiment inversion();

  /** Runs every process on a thread of its own instead of as compiled code. */
  Experiment threadedProcesses();

  /** The confidence level of the intervals; 0.95 by default. */
  Experiment confidence(double level);

  /** How the intervals are made; by replications, by default. */
  Experiment method(Method method);

  /** Leaves at least this much time out before each batch, or each of Le Gall's blocks. */
  Experiment deadTime(double time);

  /**
   * Adds replications, or lengthens the run, until a metric's half-width is at most this share of
   * its mean. There may be several targets. With {@link #autoWarmup}, replications are first
   * lengthened until they forget their start.
   */
  Experiment precision(String metric, double relativeError);

  /** Like {@link #precision}, with the half-width in the metric's own unit. */
  Experiment absolutePrecision(String metric, double halfWidth);

  /**
   * The most that a point may spend on its precision: replications, or horizons of one long run. It
   * is 10,000 by default, or ten times the replications if that is more.
   */
  Experiment budget(long runs);

  /**
   * Adds statistics of a metric's single observations: {@code min}, {@code max}, {@code sd},
   * quantiles such as {@code p99}, shares such as {@code within:20}, and {@code histogram}. All but
   * the last become metrics, named like {@code link.wait.p99}. With none named, they are min, max,
   * sd, p50, p90 and p99.
   */
  Experiment stats(String metric, String... statistics);

  /** Also estimates each metric in consecutive windows of this length, from time zero. */
  Experiment transientMeans(double window);

  /**
   * Counts each wait, sojourn and lifetime in the window of {@link #transientMeans} in which it
   * began, and not in the one in which it ended.
   */
  Experiment transientByArrival();

  /** Also estimates how each point differs from the first, on common random numbers. */
  Experiment compare();

  /**
   * Compares with another point: its number from 1, its scenario's name, its values as {@code
   * A=X,B=Y}, or {@code min:METRIC} or {@code max:METRIC} for the best in a trial on other seeds.
   */
  Experiment compare(String base);

  /**
   * Like {@link #precision}, for each point's difference from the base. It implies a comparison.
   */
  Experiment differencePrecision(String metric, double relativeError);

  /** Like {@link #differencePrecision}, with the half-width in the metric's own unit. */
  Experiment absoluteDifferencePrecision(String metric, double halfWidth);

  /**
   * Runs each replication once to this time, with the parameters that are {@link #set}. Every point
   * goes on from a copy, is measured from there, and is compared with the first.
   */
  Experiment branchAt(double time);

  /**
   * Estimates a small loss, share of time or mean of a 0/1 tally by splitting, in 30 repeats or
   * more. The estimate stands in the metric's usual place.
   */
  Experiment rare(String metric);

  /**
   * Names what rises as the {@link #rare} event comes near: a station's size, a {@link State}, a
   * {@link Level}, a {@link Metric}, or a sum such as {@code a.size+b.size}.
   */
  Experiment importance(String quantity);

  /** Runs the replications in pairs, the second of each drawing 1 - u where the first drew u. */
  Experiment antithetic();

  /** Also estimates the effect of each numeric parameter on these metrics. */
  Experiment sensitivity(String... metrics);

  /** Limits {@link #sensitivity} to these parameters. */
  Experiment vary(String... parameters);

  /** The share of its value by which {@link #sensitivity} moves a parameter; 0.05 by default. */
  Experiment sensitivityStep(double share);

  /**
   * Writes each of the model's {@link Rows} to a CSV file of its name in this folder, with the
   * parameters and the replication first.
   */
  Experiment records(Path folder);

  /** Writes a CSV file with a row for each replication, and a column for each metric. */
  Experiment perReplication(Path file);

  /** Keeps each finished point in a file, and does not run again the points that it holds. */
  Experiment journal(Path file);

  /**
   * Reports only these metrics. In a name, {@code *} stands for any text, an index left out for
   * every copy, and a part for all of its metrics.
   */
  Experiment metrics(String... names);

  /** Gives a listener every event of the first replication of the first point. */
  default Experiment listen(Listener listener) {
    return listen(EventFilter.all(), listener);
  }

  /** Gives a listener the events of the first point that pass a filter. There may be several. */
  Experiment listen(EventFilter filter, Listener listener);

  /**
   * Writes to a CSV file the events of the first point that pass a filter. Unless the filter has a
   * limit, it stops at a million rows, or sooner if they are wide.
   */
  Experiment log(EventFilter filter, Path file);

  /**
   * Tells the story of an entity of the first replication, and of its descendants, line by line.
   */
  Experiment follow(long id, Consumer<String> lines);

  /** The same for the filter's entity, replication, start and limit, which is else 10,000 lines. */
  Experiment follow(EventFilter filter, Consumer<String> lines);

  /** Writes the results, with charts and a replay, to one HTML file. */
  Experiment report(Path file);

  /**
   * Starts each replication of a finite Markov model in a state drawn exactly from its stationary
   * law, by coupling from the past.
   */
  Experiment steadyStart();

  /** Solves the model too, and gives each estimate its steady-state value as detail "exact". */
  Experiment exact();

  /**
   * Has {@link #optimize} make something least: a metric, a quantile such as {@code link.wait.p99},
   * a parameter, or a sum of parameters such as {@code 2*a+b}.
   */
  Experiment minimize(String objective);

  /** Like {@link #minimize}, to make it greatest. */
  Experiment maximize(String objective);

  /** Chooses a parameter from {@code a,b,c}, {@code from:to:step}, or {@code from:to}. */
  Experiment over(String name, String values);

  /** Chooses a parameter from all the numbers that it can take between two. */
  Experiment over(String name, double from, double to);

  /** Chooses a parameter from values of any kind, such as laws. */
  Experiment over(String name, List<?> values);

  /** Adds a constraint: on a metric, as in {@code fill>=0.95}, or as in {@code a+b<=10}. */
  Experiment subjectTo(String constraint);

  /** The difference in the objective that does not matter, in its own unit. */
  Experiment tolerance(double difference);

  /** Like {@link #tolerance}, as a share of the objective; 0.01 by default. */
  Experiment relativeTolerance(double share);

  /**
   * Chooses the best of the designs that {@link #over}, {@link #sweep} and {@link #scenario} give.
   * Here {@link #budget} is the most replications in all, and {@link #exact} solves each design. If
   * the calling thread is interrupted, it returns the best so far, marked as partial.
   *
   * @return results with a {@link Results#best} and a {@link Results#guarantee}
   * @throws InputException if the question is bad
   * @throws ModelException if the model fails on every design
   */
  Results optimize();

  /**
   * Runs the experiment, or {@link #optimize}s if it has an objective. If the calling thread is
   * interrupted, it returns what is finished, marked as partial, and the thread stays interrupted.
   *
   * @throws InputException if an option, a parameter or a file is bad
   * @throws ModelException if the model fails
   */
  Results run();

  /**
   * Solves a finite Markov model for its steady state, instead of simulating it. Half-widths are 0,
   * and a metric that cannot be derived is NaN.
   *
   * @throws InputException if the model does not qualify
   */
  Results solve();

  /** Solves for the law at each of these times, from the model's own start: a point for each. */
  Results solveAt(double... times);

  /**
   * Lists the states that a finite model with any laws can reach.
   *
   * @throws InputException if the model does not qualify
   */
  StateTable states();
}
