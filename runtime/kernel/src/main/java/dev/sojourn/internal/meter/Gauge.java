package dev.sojourn.internal.meter;

import java.util.function.DoubleSupplier;

/** One component of the state, to read at any moment: a variable, a level or a station's size. */
public record Gauge(String name, DoubleSupplier value) {}
