/** Statistical tests of a generator's uniforms, and the period check. */
@NullMarked
package dev.sojourn.internal.rngtest;

import org.jspecify.annotations.NullMarked;
