/** The replay of long traces. */
@NullMarked
package dev.sojourn.benchmarks.traces;

import org.jspecify.annotations.NullMarked;
