/** Historical generators, for study. Each is written as its textbook recurrence, not for speed. */
@NullMarked
package dev.sojourn.internal.random.teaching;

import org.jspecify.annotations.NullMarked;
