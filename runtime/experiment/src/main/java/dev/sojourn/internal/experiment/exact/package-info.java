/** Experiments that solve a model, check a simulation against it, or start it in steady state. */
@NullMarked
package dev.sojourn.internal.experiment.exact;

import org.jspecify.annotations.NullMarked;
