package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when an entity runs out of patience. The method may send it on, or back.
 *
 * <p>It belongs to a model, a part, an entity or a {@link Station} subclass, and may take the
 * entity, its {@code Station}, {@link Sim}, {@link Rng} and the {@code int} index of the station.
 *
 * <pre>
 * &#64;OnRenege("link")
 * void retry(Packet packet, Sim sim) { sim.after(5, () -&gt; link.send(packet)); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnRenege {
  /** The station. Without it, any station; in a {@code Station} subclass, that one. */
  String value() default "";
}
