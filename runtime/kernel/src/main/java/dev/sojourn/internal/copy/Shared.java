package dev.sojourn.internal.copy;

/** Marks what no run changes, so that a run and its copies can all refer to the one object. */
public interface Shared {}
