/** Processes, each lowered to one timer, and the things that they wait for. */
@NullMarked
package dev.sojourn.internal.process;

import org.jspecify.annotations.NullMarked;
