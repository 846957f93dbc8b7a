package dev.sojourn.internal.table;

import dev.sojourn.internal.time.TimeScale;

/**
 * The attributes of a model's annotation.
 *
 * @param until infinite when there is no horizon
 * @param step zero when there is none
 */
public record Defaults(
    double until,
    double warmup,
    int replications,
    double step,
    boolean stepping,
    boolean terminating,
    TimeScale time) {}
