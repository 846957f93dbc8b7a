/** First models: a queue, the same idea on bare sources, and a trace. */
@NullMarked
package dev.sojourn.examples.basics;

import org.jspecify.annotations.NullMarked;
