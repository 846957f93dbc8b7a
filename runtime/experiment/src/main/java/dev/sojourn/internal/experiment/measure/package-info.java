/** Reads metrics from a running replication, and turns the readings into estimates. */
@NullMarked
package dev.sojourn.internal.experiment.measure;

import org.jspecify.annotations.NullMarked;
