/** The method of independent replications. */
@NullMarked
package dev.sojourn.internal.experiment.replicate;

import org.jspecify.annotations.NullMarked;
