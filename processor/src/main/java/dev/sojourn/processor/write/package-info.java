/** From a checked model to the source of its simulator. */
@NullMarked
package dev.sojourn.processor.write;

import org.jspecify.annotations.NullMarked;
