/** The one reader of users' data files. */
@NullMarked
package dev.sojourn.internal.data;

import org.jspecify.annotations.NullMarked;
