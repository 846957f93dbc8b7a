/** Estimators, which know nothing of models. */
@NullMarked
package dev.sojourn.internal.experiment.stats;

import org.jspecify.annotations.NullMarked;
