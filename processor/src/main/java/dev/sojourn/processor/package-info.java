/** The annotation processor: read the classes into a model, check it, write its simulator. */
@NullMarked
package dev.sojourn.processor;

import org.jspecify.annotations.NullMarked;
