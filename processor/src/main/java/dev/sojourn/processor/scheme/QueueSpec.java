package dev.sojourn.processor.scheme;

import dev.sojourn.Discipline;
import dev.sojourn.internal.station.QueueRules;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a station or a resource. An attribute that is not written out has its default.
 *
 * @param whenFull null unless it is written out, which lets an experiment set it
 * @param mayBeBlocked whether its entities may have to wait on a server for room further on
 */
public record QueueSpec(
    int servers,
    int capacity,
    Discipline discipline,
    QueueRules.@Nullable Full whenFull,
    QueueRules.Fate preemption,
    boolean preemptOnShrink,
    String shifts,
    double quantum,
    int batch,
    double timeout,
    boolean joins,
    boolean splits,
    boolean merges,
    boolean restsWhileClosed,
    boolean mayBeBlocked) {}
