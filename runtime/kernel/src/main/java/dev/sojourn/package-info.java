/** All that a model is written against. Start at {@link dev.sojourn.Model}. */
@NullMarked
package dev.sojourn;

import org.jspecify.annotations.NullMarked;
