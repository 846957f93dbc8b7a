/** Finite Markov chains in continuous time, and the numerical methods that solve them. */
@NullMarked
package dev.sojourn.internal.solve.chain;

import org.jspecify.annotations.NullMarked;
