/**
 * Compiles a lifecycle to a state machine. It reads syntax only, since asking javac for the types
 * in a method body can crash it: names are bound and typed here, as far as that is certain, and
 * whatever is not certain is an {@link dev.sojourn.processor.lifecycle.Obstacle}.
 */
@NullMarked
package dev.sojourn.processor.lifecycle;

import org.jspecify.annotations.NullMarked;
