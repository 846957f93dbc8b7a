/** How often the intervals are right, and how experiments scale. */
@NullMarked
package dev.sojourn.benchmarks.experiment;

import org.jspecify.annotations.NullMarked;
