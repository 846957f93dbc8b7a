/** Runs the tasks of an experiment in batches, one batch to a Spark task. */
@NullMarked
package dev.sojourn.internal.spark;

import org.jspecify.annotations.NullMarked;
