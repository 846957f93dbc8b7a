package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A state variable: a number, a boolean or an enum, or an array of them. It is listed in the state
 * table, and its time average is a metric; an enum also gives the share of time at each constant.
 *
 * <pre>
 * &#64;State int packets;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface State {}
