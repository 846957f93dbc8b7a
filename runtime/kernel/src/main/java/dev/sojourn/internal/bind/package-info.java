/** The objects behind the interfaces that a model is handed. */
@NullMarked
package dev.sojourn.internal.bind;

import org.jspecify.annotations.NullMarked;
