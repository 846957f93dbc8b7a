/** Models whose entities tell their lives from top to bottom. */
@NullMarked
package dev.sojourn.examples.processes;

import org.jspecify.annotations.NullMarked;
