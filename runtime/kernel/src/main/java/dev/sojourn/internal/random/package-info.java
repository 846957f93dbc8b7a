/** Streams of random bits, and the laws drawn from them. */
@NullMarked
package dev.sojourn.internal.random;

import org.jspecify.annotations.NullMarked;
