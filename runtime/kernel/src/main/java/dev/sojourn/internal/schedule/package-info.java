/** Values that change by the clock: rosters, rates and opening hours. */
@NullMarked
package dev.sojourn.internal.schedule;

import org.jspecify.annotations.NullMarked;
