/** Models with dates, rosters and profiles from files. */
@NullMarked
package dev.sojourn.examples.calendar;

import org.jspecify.annotations.NullMarked;
