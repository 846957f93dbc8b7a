/** What a replication measures. */
@NullMarked
package dev.sojourn.internal.meter;

import org.jspecify.annotations.NullMarked;
