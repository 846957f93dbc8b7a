/** A case study: how many servers a log of requests needs. */
@NullMarked
package dev.sojourn.examples.capacity;

import org.jspecify.annotations.NullMarked;
