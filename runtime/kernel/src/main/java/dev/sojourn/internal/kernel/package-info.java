/** Matthes' scheme: clocks, the order in which they fire, and the run of one replication. */
@NullMarked
package dev.sojourn.internal.kernel;

import org.jspecify.annotations.NullMarked;
