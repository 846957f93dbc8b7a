package dev.sojourn.internal.experiment.export;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the raw results, as it is kept until all the points are done.
 *
 * @param table the name of a table of rows, or {@link #VALUES}
 * @param columns those after the leading ones
 * @param text whole lines of CSV; for values, the leading cells and then, after the last line
 *     break, the values
 */
record Frame(String table, List<String> columns, String text) {
  /** Stands for the table of each replication's values. */
  static final String VALUES = "";

  void writeTo(OutputStream to) throws IOException {
    DataOutputStream out = new DataOutputStream(to);
    out.writeInt(columns.size());
    out.writeUTF(table);
    for (String column : columns) {
      out.writeUTF(column);
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** The next frame, with its text only if it is of the {@code wanted} table; null at the end. */
  static @Nullable Frame read(DataInputStream in, @Nullable String wanted) throws IOException {
    int count;
    try {
      count = in.readInt();
    } catch (EOFException end) {
      return null;
    }
    String table = in.readUTF();
    List<String> columns = new ArrayList<>();
    while (columns.size() < count) {
      columns.add(in.readUTF());
    }
    int length = in.readInt();
    if (!table.equals(wanted)) {
      in.skipNBytes(length);
      return new Frame(table, columns, "");
    }
    return new Frame(table, columns, new String(in.readNBytes(length), StandardCharsets.UTF_8));
  }
}
