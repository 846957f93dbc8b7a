/** What the features of stations cost. */
@NullMarked
package dev.sojourn.benchmarks.networks;

import org.jspecify.annotations.NullMarked;
