/** The solve command, and the printing of states. */
@NullMarked
package dev.sojourn.internal.cli.solve;

import org.jspecify.annotations.NullMarked;
