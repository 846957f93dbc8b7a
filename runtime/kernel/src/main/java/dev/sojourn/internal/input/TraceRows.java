package dev.sojourn.internal.input;

/** The rows of a trace, one at a time. A field is given by its index among the entity's fields. */
public interface TraceRows extends AutoCloseable {
  /** Moves to the next row; false at the end. */
  boolean next();

  /** The row's simulated time. */
  double instant();

  /** The interval since the previous row, or since 0. */
  double gap();

  /** Whether the field has a column. */
  boolean has(int field);

  /** A finite number. A field named after the column of instants gets the instant. */
  double number(int field);

  /** A whole number from {@code min} to {@code max}. */
  long integer(int field, long min, long max);

  /** True or false, in any of their usual spellings. */
  boolean flag(int field);

  /** The cell without its padding, with accents composed. It may be empty. */
  String text(int field);

  /** The constant that the cell names, ignoring case, spaces, hyphens and underscores. */
  <E extends Enum<E>> E choice(int field, E[] values);

  @Override
  void close();
}
