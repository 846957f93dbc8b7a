package dev.sojourn.internal.data;

/**
 * The numbers taken from one column, in the order of the file.
 *
 * @param column its name, or its 1-based number if it has none
 * @param gaps whether these are the intervals between the column's instants
 * @param dated whether the column holds dates or lengths of time, which come in the reader's unit
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values are not boxed.
public record ColumnValues(String column, double[] values, boolean gaps, boolean dated) {}
