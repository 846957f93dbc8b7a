/** The time and memory that exact answers take. */
@NullMarked
package dev.sojourn.benchmarks.solve;

import org.jspecify.annotations.NullMarked;
