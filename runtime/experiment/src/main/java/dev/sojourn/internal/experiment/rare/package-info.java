/** Estimates of rare events by splitting: RESTART for steady states, and fixed effort otherwise. */
@NullMarked
package dev.sojourn.internal.experiment.rare;

import org.jspecify.annotations.NullMarked;
