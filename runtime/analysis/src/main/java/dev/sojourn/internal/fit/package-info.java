/** Fits laws to data by maximum likelihood, and says how far to trust them. */
@NullMarked
package dev.sojourn.internal.fit;

import org.jspecify.annotations.NullMarked;
