package dev.sojourn;

import java.util.List;

/**
 * One run of a model, in your hands: move it on, look at it, change it and copy it. A bad name or
 * value throws {@link InputException}, and a failure of the model {@link ModelException}. One
 * thread uses it at a time, and its copies may run on others.
 *
 * <pre>
 * Run&lt;Clinic&gt; run = ClinicSimulator.start();
 * run.advanceTo(840);
 * Run&lt;Clinic&gt; other = run.branch(7);
 * other.set("nurses.servers", 4);
 * </pre>
 *
 * @param <M> the model's class
 */
public interface Run<M> extends AutoCloseable {
  /** Fires the next event. If there is none within the horizon, it ends the run and is false. */
  boolean step();

  /**
   * Fires the events up to and at this time, and leaves the clock there. The run ends instead, and
   * this is false, if the time is the horizon or beyond, or if the model ends by itself.
   */
  boolean advanceTo(double time);

  double now();

  /** Whether it has ended, and so has run its {@link OnEnd} methods. */
  boolean isOver();

  /** The model itself. What you change in it counts from the next step. */
  M model();

  /** The operations that the model has, such as {@code start} and {@code after}. */
  Sim sim();

  /**
   * The present value of a metric, measured from time 0, or from the end of the warm-up once that
   * has passed. A mean of no observations is NaN.
   */
  double metric(String name);

  /** The names that {@link #metric} takes. */
  List<String> metrics();

  /** Has the metrics measured from now. */
  void resetMetrics();

  /**
   * Changes a parameter from now on: a {@link Param}, a number of servers, a capacity, or the law
   * of a source, a service, a patience or a breakdown. Any other is refused, and nothing changes.
   */
  void set(String name, Object value);

  /**
   * A run in the same state with the same future, digit for digit. They share nothing that changes.
   */
  Run<M> copy();

  /**
   * A run in the same state, with the same residuals, and with fresh random streams. The same
   * number gives the same future.
   */
  Run<M> branch(long number);

  /** What has gone wrong so far without stopping the run. */
  List<String> warnings();

  /** Lets go of the files and threads of a run that is given up before its end. */
  @Override
  void close();
}
