package dev.sojourn.internal.data;

/**
 * Where a row's instant is written: in one column, or in two named as {@code date+time}.
 *
 * @param clock the second column, or -1
 */
record TimeCells(int column, int clock) {
  static TimeCells find(Table table, String name) {
    int plus = name.indexOf('+');
    return plus > 0 && plus < name.length() - 1 && table.header().named(name) < 0
        ? new TimeCells(
            table.header().require(name.substring(0, plus).strip()),
            table.header().require(name.substring(plus + 1).strip()))
        : new TimeCells(table.header().require(name), -1);
  }

  String text(Table table) {
    return clock < 0 ? table.cell(column) : table.cell(column) + " " + table.filled(clock);
  }
}
