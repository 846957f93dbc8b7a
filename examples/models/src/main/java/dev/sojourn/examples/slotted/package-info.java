/** Models that advance slot by slot, and models with no queue at all. */
@NullMarked
package dev.sojourn.examples.slotted;

import org.jspecify.annotations.NullMarked;
