package dev.sojourn.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A row packed for sorting: its cells in UTF-8, each ended by a byte that UTF-8 never uses. */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared for equality.
record TimedRow(double time, int nano, long line, byte[] packed) {
  /** Rows of one instant keep the order of the file. */
  static final Comparator<TimedRow> ORDER =
      (a, b) ->
          a.time != b.time
              ? Double.compare(a.time, b.time)
              : a.nano != b.nano ? Integer.compare(a.nano, b.nano) : Long.compare(a.line, b.line);

  private static final byte END = (byte) 0xFF;

  static TimedRow of(double time, int nano, long line, List<String> cells) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(64);
    for (String cell : cells) {
      packed.writeBytes(cell.getBytes(UTF_8));
      packed.write(END);
    }
    return new TimedRow(time, nano, line, packed.toByteArray());
  }

  /** About how many bytes of the heap it takes. */
  int footprint() {
    return packed.length + 64;
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>();
    for (int from = 0, to = 0; to < packed.length; to++) {
      if (packed[to] == END) {
        cells.add(new String(packed, from, to - from, UTF_8));
        from = to + 1;
      }
    }
    return cells;
  }
}
