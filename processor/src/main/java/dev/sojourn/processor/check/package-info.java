/** The checks that need the whole model. */
@NullMarked
package dev.sojourn.processor.check;

import org.jspecify.annotations.NullMarked;
