/** The declarations of a model as they are read, with every name resolved. */
@NullMarked
package dev.sojourn.processor.model;

import org.jspecify.annotations.NullMarked;
