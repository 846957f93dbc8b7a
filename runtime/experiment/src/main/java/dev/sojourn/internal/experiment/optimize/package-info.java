/**
 * Chooses among designs. {@code Optimizer} picks a method, the methods ask a {@code Sampling} for
 * replications, and {@code Optimization} estimates the winner afresh and puts it into words.
 */
@NullMarked
package dev.sojourn.internal.experiment.optimize;

import org.jspecify.annotations.NullMarked;
