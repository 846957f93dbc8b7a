/** Models with continuous levels. */
@NullMarked
package dev.sojourn.examples.fluid;

import org.jspecify.annotations.NullMarked;
