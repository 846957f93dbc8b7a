package dev.sojourn.internal.data;

import java.nio.file.Path;
import java.util.stream.DoubleStream;

/** Whole columns of a data file. */
public final class Columns {
  private Columns() {}

  /** The numbers in a column given by name or 1-based number; empty means the only column. */
  public static double[] numbers(Path file, String columnNameOrNumber) {
    try (Table table = new Table(file)) {
      int column = table.column(columnNameOrNumber);
      DoubleStream.Builder values = DoubleStream.builder();
      while (table.next()) {
        values.add(table.number(column));
      }
      return values.build().toArray();
    }
  }
}
