package dev.sojourn.internal.data;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Whole columns of a data file. A column is a name or a 1-based number; empty means the only one.
 * The name of a file may end in reading options, as in {@code calls.csv?decimal=comma}.
 */
public final class Columns {
  private Columns() {}

  /** The numbers in a column: at least one, and all finite. */
  public static double[] numbers(Path file, String columnNameOrNumber) {
    return numbers(file.toString(), columnNameOrNumber);
  }

  /** The numbers in a column: at least one, and all finite. */
  public static double[] numbers(String file, String columnNameOrNumber) {
    return numbers(Storage.LOCAL, file, columnNameOrNumber);
  }

  /** The same, for a file that may have come from another machine. */
  public static double[] numbers(Storage storage, String file, String columnNameOrNumber) {
    try (Table table = Table.open(new DataFile(file, storage), columnNameOrNumber)) {
      return values(table, table.header().require(columnNameOrNumber)).values();
    }
  }

  /** A column's numbers, or its gaps if they are asked for or the column holds dates. */
  public static ColumnValues series(String file, String column, boolean gaps) {
    try (Table table = Table.open(new DataFile(file, Storage.LOCAL), column)) {
      TimeCells cells = TimeCells.find(table, column);
      return gaps || holdsDates(table, cells) ? gaps(table, cells) : values(table, cells.column());
    }
  }

  private static boolean holdsDates(Table table, TimeCells cells) {
    List<List<String>> sample = table.layout().sample();
    if (sample.isEmpty() || sample.get(0).size() <= cells.column()) {
      return false;
    }
    String first = sample.get(0).get(cells.column());
    TimeContext setting = Numerals.isNumber(first) ? null : new TimestampParser().read(first);
    return cells.clock() >= 0
        || (table.header().size() == 1 && !table.file().option("dates").isEmpty())
        || (setting != null && setting.day() != null);
  }

  private static ColumnValues values(Table table, int column) {
    Numbers numbers = new Numbers(table, column);
    DoubleStream.Builder values = DoubleStream.builder();
    while (table.next()) {
      values.add(numbers.value());
    }
    return new ColumnValues(label(table, column), values.build().toArray(), false, false);
  }

  private static ColumnValues gaps(Table table, TimeCells cells) {
    Instants instants = new Instants(table, cells);
    DoubleStream.Builder gaps = DoubleStream.builder();
    BigDecimal previous = null;
    while (table.next()) {
      instants.read();
      // Subtracted in decimal, so that equal gaps stay equal: 0.3 - 0.2 is 0.1.
      BigDecimal now = instants.isDated() ? BigDecimal.ZERO : instants.exact();
      if (previous != null) {
        gaps.add(instants.isDated() ? instants.gap() : now.subtract(previous).doubleValue());
      }
      previous = now;
    }
    String label =
        label(table, cells.column()) + (cells.clock() < 0 ? "" : "+" + label(table, cells.clock()));
    return new ColumnValues(label, gaps.build().toArray(), true, instants.isDated());
  }

  private static String label(Table table, int column) {
    String name = table.header().name(column);
    return name.isEmpty() ? Integer.toString(column + 1) : name;
  }
}
