package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceRow;

/** A method that runs at the end of each step. */
public record Tick(Call call, SourceRow row) {}
