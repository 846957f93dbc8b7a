/** A model as the writers get it: immutable, typed, and with every choice made. */
@NullMarked
package dev.sojourn.processor.scheme;

import org.jspecify.annotations.NullMarked;
