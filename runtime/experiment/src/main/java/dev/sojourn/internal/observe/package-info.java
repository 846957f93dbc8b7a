/** Watches a replication without touching it: listeners, the event log, and what a report shows. */
@NullMarked
package dev.sojourn.internal.observe;

import org.jspecify.annotations.NullMarked;
