package dev.sojourn.internal.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Whole columns of a data file. A column is a name or a 1-based number; empty means the only one.
 */
final class Columns {
  private Columns() {}

  /** The numbers in a column: at least one, and all finite. */
  static double[] numbers(DataFile file, String column) {
    try (Table table = Table.open(file, column)) {
      return values(table, ColumnRef.ofValues(table.header(), column)).values();
    }
  }

  /** A column's numbers, or its gaps if they are asked for or the column holds dates. */
  static ColumnValues series(DataFile file, String name, boolean gaps) {
    try (Table table = Table.open(file, name)) {
      ColumnRef column = ColumnRef.find(table.header(), name);
      return gaps || holdsDates(table, column) ? gaps(table, column) : values(table, column);
    }
  }

  private static boolean holdsDates(Table table, ColumnRef column) {
    return column.subtracted() < 0
        && (column.clock() >= 0
            || (table.header().size() == 1 && !table.file().option("dates").isEmpty())
            || table.layout().holdsDays(column.first()));
  }

  private static ColumnValues values(Table table, ColumnRef column) {
    Quantity numbers = Quantity.of(table, column);
    MissingCells rows = new MissingCells(table, column.all());
    DoubleStream.Builder values = DoubleStream.builder();
    while (rows.nextWhole()) {
      values.add(numbers.value());
    }
    rows.report();
    return new ColumnValues(
        column.label(table.header()), values.build().toArray(), false, numbers.isTime());
  }

  private static ColumnValues gaps(Table table, ColumnRef column) {
    Instants instants = new Instants(table, column);
    MissingCells rows = new MissingCells(table, column.all());
    DoubleStream.Builder gaps = DoubleStream.builder();
    BigDecimal previous = null;
    while (rows.nextWhole()) {
      instants.read();
      // Subtracted in decimal, so that equal gaps stay equal: 0.3 - 0.2 is 0.1.
      BigDecimal now = instants.isDated() ? BigDecimal.ZERO : instants.exact();
      if (previous != null) {
        gaps.add(instants.isDated() ? instants.gap() : now.subtract(previous).doubleValue());
      }
      previous = now;
    }
    rows.report();
    return new ColumnValues(
        column.label(table.header()), gaps.build().toArray(), true, instants.isTime());
  }

  /** Each row's cells by the header's names, with numbers in Java's spelling. */
  static List<Map<String, String>> texts(DataFile file) {
    try (Table table = Table.open(file, "")) {
      Header header = table.header();
      header.requireNames("first,second");
      // Unlike a field's, such a name keeps its case, so only an exact repeat is one.
      List<String> names = IntStream.range(0, header.size()).mapToObj(header::name).toList();
      for (int i = 0; i < names.size(); i++) {
        if (names.get(i).isEmpty() || names.indexOf(names.get(i)) < i) {
          throw header.error(
              header.describe(i) + " needs a name of its own; give it one, or delete it");
        }
      }
      FieldCells cells = new FieldCells(table, IntStream.range(0, names.size()).toArray());
      MissingCells rows = new MissingCells(table, IntStream.range(0, names.size()));
      List<Map<String, String>> all = new ArrayList<>();
      while (rows.nextWhole()) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
          row.put(names.get(i), cells.standardText(i));
        }
        all.add(row);
      }
      rows.report();
      return all;
    }
  }
}
