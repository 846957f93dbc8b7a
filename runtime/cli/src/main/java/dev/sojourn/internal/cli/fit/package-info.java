/** The {@code fit} command. */
@NullMarked
package dev.sojourn.internal.cli.fit;

import org.jspecify.annotations.NullMarked;
