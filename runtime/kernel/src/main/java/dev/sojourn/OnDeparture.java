package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when an entity leaves a station after service, before its route is chosen. If the method
 * sends the entity elsewhere, the route is skipped.
 *
 * <p>It belongs to a model, a part, an entity or a {@link Station} subclass, and may take the
 * entity, its {@code Station}, {@link Sim}, {@link Rng} and the {@code int} index of the station.
 *
 * <pre>
 * &#64;OnDeparture("link")
 * void late(Packet packet) { late.add(packet.now() &gt; packet.deadline ? 1 : 0); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnDeparture {
  /** The station. Without it, any station; in a {@code Station} subclass, that one. */
  String value() default "";
}
