/** The cost of copying a run, and the speed and coverage of rare-event estimates. */
@NullMarked
package dev.sojourn.benchmarks.rare;

import org.jspecify.annotations.NullMarked;
