/** Experiments on Apache Spark. */
@NullMarked
package dev.sojourn.spark;

import org.jspecify.annotations.NullMarked;
