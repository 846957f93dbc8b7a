/** From annotated classes to a model. Each declaration is checked as it is read. */
@NullMarked
package dev.sojourn.processor.read;

import org.jspecify.annotations.NullMarked;
