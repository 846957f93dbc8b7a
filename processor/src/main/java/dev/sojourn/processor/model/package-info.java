/** A model as data, with every name resolved. */
@NullMarked
package dev.sojourn.processor.model;

import org.jspecify.annotations.NullMarked;
