/** Finds the states and moves of a model by running its own event routines. */
@NullMarked
package dev.sojourn.internal.solve.explore;

import org.jspecify.annotations.NullMarked;
