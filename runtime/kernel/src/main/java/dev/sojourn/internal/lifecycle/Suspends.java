package dev.sojourn.internal.lifecycle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public method in which a process may wait. It parks at most once, as its last effect, and
 * then returns nothing, the process's {@code succeeded}, or its {@code item}. A compiled process
 * returns from parking at once and reads the outcome when it wakes, so whatever must follow the
 * wait is done by whoever ends it.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Suspends {}
