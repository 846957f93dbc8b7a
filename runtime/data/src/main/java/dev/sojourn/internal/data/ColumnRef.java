package dev.sojourn.internal.data;

import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * What the name of a column stands for: one column, a date and a time as {@code day+clock}, or a
 * difference as {@code end-start}. A part that is absent is -1.
 */
record ColumnRef(int first, int clock, int subtracted) {
  static ColumnRef of(int column) {
    return new ColumnRef(column, -1, -1);
  }

  /** A column that has the whole name wins, since names may hold either sign themselves. */
  static ColumnRef find(Header header, String name) {
    String unknown = name;
    for (int at = 1; at < name.length() - 1 && header.find(name) < 0; at++) {
      char sign = name.charAt(at);
      if (sign == '+' || sign == '-') {
        String left = name.substring(0, at).strip();
        String right = name.substring(at + 1).strip();
        int first = header.find(left);
        int second = header.find(right);
        if (first >= 0 && second >= 0) {
          return sign == '+' ? new ColumnRef(first, second, -1) : new ColumnRef(first, -1, second);
        }
        unknown = first >= 0 ? right : second >= 0 ? left : unknown;
      }
    }
    return of(header.require(unknown));
  }

  /** The same for values, which are never a date and a time. */
  static ColumnRef ofValues(Header header, String name) {
    ColumnRef found = find(header, name);
    if (found.clock >= 0) {
      throw header.error(
          CellText.quote(name)
              + " joins a date and a time, but numbers are wanted here; name one column, or a difference such as end-start");
    }
    return found;
  }

  IntStream all() {
    return IntStream.of(first, clock, subtracted).filter(column -> column >= 0);
  }

  /** The current row's date, time or both. */
  String text(Table table) {
    return clock < 0 ? table.cell(first) : table.cell(first) + " " + table.filled(clock);
  }

  String label(Header header) {
    StringJoiner label = new StringJoiner(clock < 0 ? "-" : "+");
    all().forEach(i -> label.add(header.name(i).isEmpty() ? "" + (i + 1) : header.name(i)));
    return label.toString();
  }
}
