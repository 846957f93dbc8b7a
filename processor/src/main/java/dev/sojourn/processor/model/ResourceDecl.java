package dev.sojourn.processor.model;

import dev.sojourn.internal.station.Rule;

/** What a resource declares beyond its size. An empty text stands for an attribute not given. */
public record ResourceDecl(
    StationDecl station, Rule rule, String patience, String shifts, boolean preemptOnShrink) {}
