package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.Words;
import java.util.BitSet;
import java.util.List;

/** Pairs an entity's fields with the columns of a trace. */
final class FieldColumns {
  private FieldColumns() {}

  /** The column of each field, or -1. */
  static int[] match(Table table, ColumnRef clock, List<String> fields, List<String> sealed) {
    Header header = table.header();
    for (String field : sealed) {
      int column = header.named(field);
      if (column >= 0) {
        throw header.error(
            header.describe(column)
                + " matches the field \""
                + field
                + "\", which a trace cannot fill; make the field not final, and a"
                + " number, boolean, String or enum, or else rename it");
      }
    }
    int[] columns = new int[fields.size()];
    BitSet unused = new BitSet();
    unused.set(0, header.size());
    clock.all().forEach(unused::clear);
    for (int field = 0; field < columns.length; field++) {
      columns[field] = header.named(fields.get(field));
      if (columns[field] >= 0) {
        unused.clear(columns[field]);
      }
    }
    if (!header.isNamed() && !fields.isEmpty() && !unused.isEmpty()) {
      table
          .file()
          .warn(
              header.place()
                  + ": there is no header, so no field is filled; add one, or name the columns in"
                  + " order, as in "
                  + table.file().with("names", "time," + String.join(",", fields)));
    }
    for (int field = 0; field < columns.length; field++) {
      if (columns[field] < 0) {
        warnOfNearMiss(table, fields.get(field), unused);
      }
    }
    return columns;
  }

  private static void warnOfNearMiss(Table table, String field, BitSet unused) {
    Header header = table.header();
    for (int column = unused.nextSetBit(0); column >= 0; column = unused.nextSetBit(column + 1)) {
      boolean garbled = table.guessedEncoding() && !CellText.isAscii(header.name(column));
      if (isNear(CellText.key(field), CellText.key(header.name(column)))
          || (garbled && !CellText.isAscii(field))) {
        table
            .file()
            .warn(
                header.place()
                    + ": no column fills the field \""
                    + field
                    + "\", and "
                    + header.describe(column)
                    + " is unused; if they belong together, give them the same name"
                    + (garbled ? ". " + header.encodingAdvice() : ""));
        return;
      }
    }
  }

  /** A slip of the pen, or a name with something added, as in "size (kB)". */
  private static boolean isNear(String field, String column) {
    String shorter = field.length() < column.length() ? field : column;
    String longer = field.length() < column.length() ? column : field;
    return shorter.length() >= 3
        && (longer.startsWith(shorter)
            || longer.endsWith(shorter)
            || Words.nearest(field, List.of(column)).isPresent());
  }
}
