/** Slot-by-slot models beside a hand-written loop and beside next-event. */
@NullMarked
package dev.sojourn.benchmarks.slotted;

import org.jspecify.annotations.NullMarked;
