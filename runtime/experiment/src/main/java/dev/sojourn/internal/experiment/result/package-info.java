/** What an experiment found. */
@NullMarked
package dev.sojourn.internal.experiment.result;

import org.jspecify.annotations.NullMarked;
