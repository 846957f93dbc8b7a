package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Where entities go after a {@link Station}, or from a {@link Source}. With no route they exit.
 *
 * <pre>
 * &#64;Service(dist = "exp", mean = 1)
 * &#64;Route(value = {"repair", "exit"}, weights = {1, 9})
 * Station&lt;Item&gt; inspection;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE, ElementType.METHOD})
public @interface Route {
  /**
   * Station names, or {@code "exit"}. An array's name stands for all its copies, {@code "stage[2]"}
   * for one, and {@code "stage[i+1]"} for the next, or the exit after the last. In a {@link Part},
   * {@code "exit"} leads to the part's exit, and {@code "end"} out of the model.
   */
  String[] value() default {};

  /** How likely each name is, in proportion. They are equal by default. */
  double[] weights() default {};

  /** In place of names: a method that returns the next station, or null to exit. */
  String by() default "";

  /** How one of the stations is chosen. */
  Routing policy() default Routing.RANDOM;

  /**
   * Whether every station gets a shallow copy of the entity. The entity itself goes on when all the
   * copies have come to a {@link Queue#join}, or exits when they all have.
   */
  boolean fork() default false;

  /**
   * Into how many copies the entity breaks: a law, or a method that may take the entity. Each takes
   * the route by itself, and they join as those of a {@link #fork} do.
   */
  String pieces() default "";
}
