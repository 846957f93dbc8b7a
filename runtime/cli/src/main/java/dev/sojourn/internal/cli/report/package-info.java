/** The report of an experiment: what goes in each section. */
@NullMarked
package dev.sojourn.internal.cli.report;

import org.jspecify.annotations.NullMarked;
