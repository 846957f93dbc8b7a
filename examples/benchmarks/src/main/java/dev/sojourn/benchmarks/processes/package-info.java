/** The memory that live processes take. */
@NullMarked
package dev.sojourn.benchmarks.processes;

import org.jspecify.annotations.NullMarked;
