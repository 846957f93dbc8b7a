/** Continuous variables: their integration between events, and the crossings that they cause. */
@NullMarked
package dev.sojourn.internal.level;

import org.jspecify.annotations.NullMarked;
