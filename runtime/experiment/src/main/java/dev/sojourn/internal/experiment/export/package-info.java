/** The raw results: the rows that a model adds, and the values of each replication. */
@NullMarked
package dev.sojourn.internal.experiment.export;

import org.jspecify.annotations.NullMarked;
