package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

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
   * do.
   */
  double until() default Double.POSITIVE_INFINITY;

  /** Statistics up to this time are discarded. */
  double warmup() default 0;

  /**
   * Whether the run itself is what is studied, as one day from opening to closing is. No steady
   * state is then looked for. A model that stops, or runs out of things to do, need not say so.
   */
  boolean terminating() default false;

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
