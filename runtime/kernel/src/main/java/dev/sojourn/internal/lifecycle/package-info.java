/** The little that the public types must know of processes, which are built on top of them. */
@NullMarked
package dev.sojourn.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
