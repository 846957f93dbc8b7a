/** The suite's models. They keep to the API of 0.1.0, so that any release can be timed. */
@NullMarked
package dev.sojourn.benchmarks.suite.models;

import org.jspecify.annotations.NullMarked;
