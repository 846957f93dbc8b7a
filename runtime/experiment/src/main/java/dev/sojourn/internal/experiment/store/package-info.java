/** What an experiment keeps on disk: output files and the journal. */
@NullMarked
package dev.sojourn.internal.experiment.store;

import org.jspecify.annotations.NullMarked;
