package dev.sojourn.internal.experiment.result;

import dev.sojourn.StateLaw;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What only a solved point has.
 *
 * @param counts the metrics that grow with the length of the run
 * @param law may solve the point again
 */
public record Solved(int states, Set<String> counts, Supplier<StateLaw> law) {}
