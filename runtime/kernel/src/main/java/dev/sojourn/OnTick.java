package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs at the end of each {@link Model#step}, after the other events of that instant.
 *
 * <pre>
 * &#64;OnTick
 * void slot(Rng rng) { if (rng.bernoulli(p)) cells++; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnTick {
  /** Of events at one instant, the lower order fires first. */
  int order() default 0;
}
