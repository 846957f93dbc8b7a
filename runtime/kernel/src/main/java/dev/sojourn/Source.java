package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A clock that fires again and again, after delays drawn from a law. On an entity class, or a
 * method that returns an entity, each firing brings one; on a void method, it runs the method.
 *
 * <p>While {@link #when} holds, the source runs its residual down at {@link #speed}. It keeps the
 * residual as long as it stays active, and loses it when it does not.
 *
 * <pre>
 * &#64;Source(dist = "exp", rate = 0.7, to = "link")
 * static class Packet extends Entity {}
 *
 * &#64;Source(dist = "uniformInt(min=1, max=10)", when = "busy")
 * void departure() { packets--; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Source {
  /**
   * The law: a family with {@link #rate} or {@link #mean} beside it ({@code "exp"}), a call ({@code
   * "uniform(min=0, max=limit)"}), or the name of a method that returns the next value.
   */
  String dist() default "";

  /** The rate of the family in {@link #dist}: one over its mean. */
  double rate() default Double.NaN;

  /** The mean of the family in {@link #dist}. */
  double mean() default Double.NaN;

  /**
   * The station that its entities go to. In an array, say which: {@code "stage[0]"}, or {@code
   * "stage[i]"} for copy i of a family.
   */
  String to() default "";

  /** A boolean method, free of side effects, that says whether the source is active. */
  String when() default "";

  /** A double method, free of side effects, that gives the speed of the residual; 0 freezes it. */
  String speed() default "";

  /** The most times that it fires. */
  long limit() default Long.MAX_VALUE;

  /**
   * It does not fire after this time. In a model with no horizon, the run then goes on until all
   * who came in have left.
   */
  double until() default Double.POSITIVE_INFINITY;

  /** Makes a family of this many sources, whose methods may take the {@code int} index. */
  int copies() default 1;

  /** Of events at one instant, the lower order fires first. */
  int order() default 0;

  /** A file with one entity a row, in place of a law. Columns fill the fields of the same name. */
  String trace() default "";

  /** The column of the trace that holds instants: numbers, or dates and times. */
  String time() default "";

  /** The column of the trace that holds the intervals between rows. */
  String gap() default "";

  /**
   * How many entities each firing brings: a law, such as {@code "geometric(p=0.25)"}, or a method.
   */
  String batch() default "";

  /** In place of a law: this many entities at time zero, for a closed network. */
  int population() default 0;

  /**
   * A rate by time of day that repeats, such as {@code "0.2 for 480, 1.5 for 240"}. Alone it gives
   * Poisson arrivals; beside {@link #dist} it multiplies the speed.
   */
  String rates() default "";

  /** The law of the periods in which an on-off source runs. It starts with one. */
  String on() default "";

  /** The law of the periods in which an on-off source is frozen. */
  String off() default "";

  /**
   * The {@link State} variables that {@link #when} and {@link #speed} depend on: {@code "x"}, or
   * for copy i of a family {@code "x[i]"} or {@code "x[i+1]"}, wrapping round. With {@link #writes}
   * it saves asking every guard after every event.
   */
  String[] reads() default {};

  /** The {@link State} variables that a firing may change, written as in {@link #reads}. */
  String[] writes() default {};
}
