package dev.sojourn.internal.table;

/**
 * One row of the source table, as declared. An array is one row, named without an index.
 *
 * @param kind "source", "service", "tick", "process" and so on
 * @param when the activity condition
 * @param routine what happens when it fires
 */
public record SourceRow(
    String name, String kind, String law, String when, String speed, String routine) {}
