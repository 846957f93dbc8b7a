/** Results as a table, as JSON and as CSV. */
@NullMarked
package dev.sojourn.internal.cli.print;

import org.jspecify.annotations.NullMarked;
