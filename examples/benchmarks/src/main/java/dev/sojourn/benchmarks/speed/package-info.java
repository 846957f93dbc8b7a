/** Events a second on one thread, beside SSJ and a hand-fused loop. */
@NullMarked
package dev.sojourn.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
