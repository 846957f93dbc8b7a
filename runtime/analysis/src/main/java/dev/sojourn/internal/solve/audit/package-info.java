/** Checks that nothing outside the saved state steers a model. */
@NullMarked
package dev.sojourn.internal.solve.audit;

import org.jspecify.annotations.NullMarked;
