package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A parameter, which {@code --set} and {@code --sweep} change without recompiling, and which laws
 * may name. The field's initializer is the default; the value in force arrives after construction
 * and before {@link OnStart}. It is a number, a boolean, a String or an enum, or an array of them,
 * which is set whole or by element: {@code staff[2]=5}.
 *
 * <pre>
 * &#64;Param double lambda = 0.7;
 *
 * &#64;Source(dist = "exp(rate=lambda)")
 * void arrival() { packets++; }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Param {}
