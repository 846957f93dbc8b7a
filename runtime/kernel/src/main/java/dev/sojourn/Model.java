package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * Marks a class as a model. Compiling it generates {@code <Name>Simulator} in the same package. Its
 * fields are its parts and its annotated methods are its events; every replication gets a fresh
 * instance.
 *
 * <pre>
 * &#64;Model(until = 100_000, warmup = 1_000)
 * class Multiplexer { ... }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Model {
  /**
   * The horizon; events due exactly then fire. Without one, the run ends when nothing is left to
   * do; a model that never ends is run to a steady-state estimate.
   */
  double until() default Double.POSITIVE_INFINITY;

  /** Statistics up to this time are discarded. */
  double warmup() default 0;

  /**
   * Whether the run itself is what is studied, as one day from opening to closing is. No steady
   * state is then looked for. A model that stops, or runs out of things to do, need not say so.
   */
  boolean terminating() default false;

  /**
   * What 1 on the clock stands for. Times written as text may then carry units of their own, as in
   * {@code "exp(mean=90s)"}. Unless it is written, the model has no unit.
   */
  TimeUnit unit() default TimeUnit.SECONDS;

  /** The date at time 0, such as {@code "2027-01-04T00:00"}. It needs a {@link #unit}. */
  String start() default "";

  /** The time zone of dates and weekly schedules, such as {@code "Europe/Paris"}; else UTC. */
  String zone() default "";

  /** Dates such as {@code "2027-01-06"} on which every weekly schedule is 0. */
  String[] holidays() default {};

  /**
   * Opening hours, such as {@code "Mon-Fri 08:00-18:00"}. They change nothing in the model: each
   * time average and rate gains a twin over open time alone, such as {@code desk.size.whileOpen}.
   */
  String open() default "";

  /** The number of independent runs. */
  int replications() default 10;

  /** The tick, which also bounds the integration step of levels. Zero is none. */
  double step() default 0;

  /** How the clock advances, unless {@code --mode} says otherwise. */
  Mode mode() default Mode.EVENT;

  /** Entity classes declared outside the model. */
  Class<? extends Entity>[] entities() default {};

  /**
   * A boolean method that is true in the state where the model starts afresh, for {@code --method
   * regenerative}. Without it, a cycle begins when an arrival finds the system empty.
   */
  String regeneration() default "";
}
