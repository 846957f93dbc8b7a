/**
 * Deep copies of a run, the user's objects included, with no code from the user and no JVM flag.
 */
@NullMarked
package dev.sojourn.internal.copy;

import org.jspecify.annotations.NullMarked;
