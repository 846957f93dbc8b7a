/** Queueing networks, and other formalisms written as bare sources. */
@NullMarked
package dev.sojourn.examples.networks;

import org.jspecify.annotations.NullMarked;
