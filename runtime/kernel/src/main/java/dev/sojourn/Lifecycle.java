package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An entity's process: a void method that tells its life from top to bottom, and may wait. It
 * starts when a source creates the entity or {@link Sim#start} is given it, and the entity exits
 * when it returns. It may take {@link Sim}, and an {@link Rng} that is the entity's own stream.
 *
 * <pre>
 * &#64;Lifecycle
 * void consult(Rng rng) {
 *   acquire(doctors);
 *   hold(rng.expMean(10));
 *   release(doctors);
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Lifecycle {
  /** Marks a worker's loop, which is not meant to end, and is never called stuck or unfinished. */
  boolean daemon() default false;
}
