/** What the resumable copies of a model's methods need at run time, and how they are stored. */
@NullMarked
package dev.sojourn.internal.resume;

import org.jspecify.annotations.NullMarked;
