/** The {@code rng-test} command. */
@NullMarked
package dev.sojourn.internal.cli.rngtest;

import org.jspecify.annotations.NullMarked;
