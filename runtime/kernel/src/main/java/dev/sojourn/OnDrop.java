package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when a station turns an entity away. The method may send it elsewhere.
 *
 * <p>It belongs to a model, a part, an entity or a {@link Station} subclass, and may take the
 * entity, its {@code Station}, {@link Sim}, {@link Rng} and the {@code int} index of the station.
 *
 * <pre>
 * &#64;OnDrop("link")
 * void overflow(Packet packet) { backup.send(packet); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnDrop {
  /** The station. Without it, any station; in a {@code Station} subclass, that one. */
  String value() default "";
}
