/** What an experiment is asked to do. */
@NullMarked
package dev.sojourn.internal.experiment.plan;

import org.jspecify.annotations.NullMarked;
