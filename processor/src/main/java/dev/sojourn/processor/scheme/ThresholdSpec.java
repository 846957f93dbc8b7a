package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceRow;
import org.jspecify.annotations.Nullable;

/**
 * An event at a crossing. It watches either a level or a method.
 *
 * @param hasBound false when the method says itself whether the threshold is reached
 */
public record ThresholdSpec(
    Call routine,
    SourceRow row,
    @Nullable Variable level,
    @Nullable Call method,
    boolean hasBound) {}
