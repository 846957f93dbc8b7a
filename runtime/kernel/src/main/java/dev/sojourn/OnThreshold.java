package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An event that fires at the instant when a {@link Level} reaches a value, or a condition on levels
 * turns true, by flowing or by a jump. It fires again only after the condition has been false, and
 * does not fire for one that is true from the start.
 *
 * <pre>
 * &#64;OnThreshold(value = "temperature", above = 21)
 * void switchOff() { heating = false; }
 *
 * &#64;OnThreshold("overflowing")
 * void backOff() { window /= 2; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnThreshold {
  /**
   * A level or a double method, with {@link #above} or {@link #below}; or a boolean method alone.
   * Each element of an array is watched, and the event may take its {@code int} index.
   */
  String value();

  /** Fires on rising to this value or beyond. */
  double above() default Double.NaN;

  /** Fires on falling to this value or beyond. */
  double below() default Double.NaN;

  /** Of events at one instant, the lower order fires first. */
  int order() default 0;
}
