/** Exact answers for Markov models: state tables, laws, metrics and steady starts. */
@NullMarked
package dev.sojourn.internal.solve;

import org.jspecify.annotations.NullMarked;
