/** The speed of processes, and the memory that they take. */
@NullMarked
package dev.sojourn.benchmarks.processes;

import org.jspecify.annotations.NullMarked;
