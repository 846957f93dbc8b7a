package dev.sojourn.internal.experiment.replicate;

import java.io.Serializable;

/**
 * One number that an optimization reads from each replication.
 *
 * @param upTo NaN for the metric itself; for a quantile, a bound asks for the share of values up to
 *     it
 */
public record Response(String metric, double upTo) implements Serializable {}
