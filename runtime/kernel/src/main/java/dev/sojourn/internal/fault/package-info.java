/** The two ways a run goes wrong, and the wording their messages share. */
@NullMarked
package dev.sojourn.internal.fault;

import org.jspecify.annotations.NullMarked;
