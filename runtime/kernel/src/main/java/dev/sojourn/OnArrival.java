package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when an entity reaches a station, before it is admitted or dropped, so it sees what the
 * entity finds.
 *
 * <p>It belongs to a model, a part, an entity or a {@link Station} subclass, and may take the
 * entity, its {@code Station}, {@link Sim}, {@link Rng} and the {@code int} index of the station.
 *
 * <pre>
 * &#64;OnArrival("link")
 * void observe(Packet packet) { found.add(link.size()); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnArrival {
  /** The station. Without it, any station; in a {@code Station} subclass, that one. */
  String value() default "";
}
