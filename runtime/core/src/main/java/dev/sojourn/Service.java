package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The service time at a {@link Station}.
 *
 * <pre>
 * &#64;Service(dist = "lognormal(mean=3, sd=1)")
 * Station&lt;Order&gt; packing;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Service {
  /**
   * The law: a family with {@link #rate} or {@link #mean} beside it ({@code "exp"}), a call ({@code
   * "uniform(min=0, max=limit)"}), or the name of a method that returns the next value.
   */
  String dist() default "";

  /** The rate of the family in {@link #dist}: one over its mean. */
  double rate() default Double.NaN;

  /** The mean of the family in {@link #dist}. */
  double mean() default Double.NaN;

  /** A double method, free of side effects, that gives the speed of the servers; 0 halts them. */
  String speed() default "";
}
