/** Problems whose best design is known, to count how often optimize finds it. */
@NullMarked
package dev.sojourn.benchmarks.optimize;

import org.jspecify.annotations.NullMarked;
