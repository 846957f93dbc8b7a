/** The twins, tuned: LFSR113, reused events, and three statistics of each station. */
@NullMarked
package dev.sojourn.benchmarks.suite.ssj;

import org.jspecify.annotations.NullMarked;
