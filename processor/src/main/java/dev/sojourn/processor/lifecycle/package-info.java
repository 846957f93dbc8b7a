/** Runs the transformer at the end of javac's own run, so that a launch has nothing left to do. */
@NullMarked
package dev.sojourn.processor.lifecycle;

import org.jspecify.annotations.NullMarked;
