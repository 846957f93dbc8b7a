package dev.sojourn.internal.table;

/**
 * One row of the state table, as declared.
 *
 * @param kind "state", "station", "resource" or "level"
 * @param values the values that it may take
 */
public record StateRow(String name, String kind, String values) {}
