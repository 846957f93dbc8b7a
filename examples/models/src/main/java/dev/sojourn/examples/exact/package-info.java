/** Markov models, which can be solved as well as simulated. */
@NullMarked
package dev.sojourn.examples.exact;

import org.jspecify.annotations.NullMarked;
