/** The catalogue of messages, and where in the source they point. */
@NullMarked
package dev.sojourn.processor.diagnose;

import org.jspecify.annotations.NullMarked;
