/** Saves the state of a running model as a few bytes, and restores it. */
@NullMarked
package dev.sojourn.internal.solve.state;

import org.jspecify.annotations.NullMarked;
