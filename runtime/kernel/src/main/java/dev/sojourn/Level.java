package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A continuous variable: a double, or an array of them, that is integrated between events. Any
 * event may read it or assign to it, and guards and speeds follow it as it moves. Its time average
 * is a metric.
 *
 * <pre>
 * &#64;Level(rate = "netInflow", min = 0, max = 100)
 * double buffer;
 *
 * double netInflow() { return (sending ? 3 : 0) - 2; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Level {
  /**
   * A double method, free of side effects, that gives the derivative. For an array it takes the
   * {@code int} index, or returns a {@code double[]} with the derivatives of all elements.
   */
  String rate() default "";

  /** The level stays here while its rate points below, and a jump below lands here. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The level stays here while its rate points above, and a jump above lands here. */
  double max() default Double.POSITIVE_INFINITY;

  /** How it is integrated. */
  Integrator integrator() default Integrator.RK4;
}
