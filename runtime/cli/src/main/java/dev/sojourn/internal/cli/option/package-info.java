/** Groups of options that commands share. */
@NullMarked
package dev.sojourn.internal.cli.option;

import org.jspecify.annotations.NullMarked;
