/** Access to the syntax of the user's code, where the compiler gives it. */
@NullMarked
package dev.sojourn.processor.syntax;

import org.jspecify.annotations.NullMarked;
