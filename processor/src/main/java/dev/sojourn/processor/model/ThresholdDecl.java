package dev.sojourn.processor.model;

import dev.sojourn.processor.scheme.Call;
import org.jspecify.annotations.Nullable;

/** An event at a crossing. It watches either a level or a method. */
public record ThresholdDecl(
    Call routine, Attrs attrs, @Nullable LevelDecl level, @Nullable Call method) {}
