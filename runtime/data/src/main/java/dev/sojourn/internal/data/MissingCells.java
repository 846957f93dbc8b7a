package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the rows that {@code missing=skip} leaves out, and says how many they are. */
final class MissingCells {
  private final Table table;
  private final int[] columns;
  private long rows;
  private long skipped;
  private String first = "";

  /** Takes the columns that are read. */
  MissingCells(Table table, IntStream read) {
    this.table = table;
    boolean skips = table.file().option("missing").equals("skip");
    columns = read.filter(column -> skips && column >= 0).toArray();
  }

  /** Moves the table to its next whole row; false at the end. */
  boolean nextWhole() {
    while (next()) {
      if (!isSkipped()) {
        return true;
      }
    }
    return false;
  }

  /** Moves the table to its next row, whole or not; false at the end. */
  boolean next() {
    if (table.next()) {
      rows++;
      int column = lacking();
      if (column >= 0 && skipped++ == 0) {
        first = "line " + table.line() + ", " + table.header().describe(column);
      }
      return true;
    } else if (skipped > 0 && skipped == rows) {
      throw table
          .file()
          .error(
              "missing=skip leaves no row, since each lacks a value, as on "
                  + first
                  + "; check the column");
    }
    return false;
  }

  boolean isSkipped() {
    return lacking() >= 0;
  }

  private int lacking() {
    for (int column : columns) {
      if (table.lacks(column)) {
        return column;
      }
    }
    return -1;
  }

  /** Counts the rows so far aloud, if any was skipped. */
  void report() {
    if (skipped > 0) {
      table
          .file()
          .notice(
              "skipped %s of %s rows for a missing value, %s %s"
                  .formatted(skipped, rows, skipped == 1 ? "on" : "the first on", first));
    }
  }

  /**
   * The same for the whole file, for a reader that may stop early. A pipe cannot be counted yet.
   */
  void reportAhead() {
    if (table.file().isPipe()) {
      table.file().notice("rows are skipped for a missing value, the first on " + first);
      return;
    }
    try (Table again = table.again()) {
      MissingCells all = new MissingCells(again, Arrays.stream(columns));
      try {
        while (all.next()) {
          // Each row is counted as it passes.
        }
      } catch (BadInput later) {
        // It is reported if the run gets that far.
      }
      all.report();
    }
  }
}
