/** The command lines of a simulator and of the Sojourn jar. */
@NullMarked
package dev.sojourn.internal.cli;

import org.jspecify.annotations.NullMarked;
