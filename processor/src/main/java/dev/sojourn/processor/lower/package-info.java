/** Turns the declarations of a sound model into its scheme, and makes every choice of code. */
@NullMarked
package dev.sojourn.processor.lower;

import org.jspecify.annotations.NullMarked;
