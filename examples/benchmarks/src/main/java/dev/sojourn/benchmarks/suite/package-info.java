/** Everyday models on one thread, each beside a tuned twin in SSJ. */
@NullMarked
package dev.sojourn.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
