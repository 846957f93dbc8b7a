/** Stations, each lowered to the clock of its next completion. */
@NullMarked
package dev.sojourn.internal.station;

import org.jspecify.annotations.NullMarked;
