/** Runs experiments: the public interface, and the engine behind it. */
@NullMarked
package dev.sojourn.internal.experiment;

import org.jspecify.annotations.NullMarked;
