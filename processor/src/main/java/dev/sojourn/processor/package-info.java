/** The annotation processor: read the declarations, check them, lower them, write the simulator. */
@NullMarked
package dev.sojourn.processor;

import org.jspecify.annotations.NullMarked;
