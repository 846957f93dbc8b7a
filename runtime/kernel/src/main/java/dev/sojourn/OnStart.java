package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs at the start of each replication, after parameters are set and fields are filled in, and
 * before any source draws.
 *
 * <pre>
 * &#64;OnStart
 * void size(Sim sim) { up = new boolean[(int) sim.param("fail.copies")]; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnStart {}
