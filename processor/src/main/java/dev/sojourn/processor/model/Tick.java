package dev.sojourn.processor.model;

/** A method that runs at the end of each step. */
public record Tick(Call call, int order) {}
