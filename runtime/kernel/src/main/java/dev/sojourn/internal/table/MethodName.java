package dev.sojourn.internal.table;

/** A method of the model that is asked after each event. */
public record MethodName(String name) implements SourceGuard, SpeedFactor {}
