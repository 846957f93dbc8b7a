/** The command that chooses the best design. */
@NullMarked
package dev.sojourn.internal.cli.optimize;

import org.jspecify.annotations.NullMarked;
