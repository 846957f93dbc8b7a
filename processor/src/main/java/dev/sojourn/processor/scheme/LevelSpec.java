package dev.sojourn.processor.scheme;

import dev.sojourn.Integrator;
import dev.sojourn.internal.table.StateRow;

/** A continuous variable, or an array of them. */
public record LevelSpec(Variable variable, StateRow row, Call rate, Integrator integrator) {}
