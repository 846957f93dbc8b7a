/** Case studies of a shared radio channel. */
@NullMarked
package dev.sojourn.examples.radio;

import org.jspecify.annotations.NullMarked;
