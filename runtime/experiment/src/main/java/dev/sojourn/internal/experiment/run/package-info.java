/** The seam between an experiment and whatever runs its tasks. */
@NullMarked
package dev.sojourn.internal.experiment.run;

import org.jspecify.annotations.NullMarked;
