/**
 * Makes lifecycles resumable. It reads a model's class files, finds the methods that may wait, and
 * copies each into a frame class, whose objects hold one call's place and locals during a wait. The
 * user's own methods stay as they are, for threads and for callers that are no process.
 */
@NullMarked
package dev.sojourn.internal.transform;

import org.jspecify.annotations.NullMarked;
