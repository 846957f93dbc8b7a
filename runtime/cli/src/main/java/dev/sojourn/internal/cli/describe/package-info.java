/** The describe command. */
@NullMarked
package dev.sojourn.internal.cli.describe;

import org.jspecify.annotations.NullMarked;
