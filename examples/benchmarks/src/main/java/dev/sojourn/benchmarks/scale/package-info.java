/** How the cost of an event grows with the size of a model. */
@NullMarked
package dev.sojourn.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
