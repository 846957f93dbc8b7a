/** The rows of the tables that the processor writes for a model. */
@NullMarked
package dev.sojourn.internal.table;

import org.jspecify.annotations.NullMarked;
