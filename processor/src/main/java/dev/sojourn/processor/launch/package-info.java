/** The executable jar: compiles a model in memory and runs it. */
@NullMarked
package dev.sojourn.processor.launch;

import org.jspecify.annotations.NullMarked;
