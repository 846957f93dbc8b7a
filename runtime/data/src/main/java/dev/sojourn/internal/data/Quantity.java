package dev.sojourn.internal.data;

import java.math.BigDecimal;

/** A number for each row of a table. A length of time comes in the model's unit. */
interface Quantity {
  static Quantity of(Table table, ColumnRef column) {
    return column.subtracted() < 0
        ? new Numbers(table, column.first())
        : new ColumnDifference(table, column);
  }

  /** The current row's value, which is finite. */
  double value();

  /** The same with every digit. */
  BigDecimal exact();

  /** Whether the values so far were lengths of time, and not bare numbers. */
  boolean isTime();
}
