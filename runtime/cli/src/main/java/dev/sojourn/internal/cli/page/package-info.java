/** One offline HTML page, built from blocks that its scripts draw. */
@NullMarked
package dev.sojourn.internal.cli.page;

import org.jspecify.annotations.NullMarked;
