/** The notation in which laws and generators are written: calls, lists, numbers and words. */
@NullMarked
package dev.sojourn.internal.random.syntax;

import org.jspecify.annotations.NullMarked;
