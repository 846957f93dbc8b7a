/** Models that are run in order to choose. */
@NullMarked
package dev.sojourn.examples.choice;

import org.jspecify.annotations.NullMarked;
