package dev.sojourn.internal.cli.print;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Rows of text, printed in columns. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int textColumns;

  /** The first {@code textColumns} columns are aligned left, and the rest right. */
  public TextTable(int textColumns, List<String> heads) {
    this.textColumns = textColumns;
    rows.add(heads);
  }

  public void add(List<String> row) {
    rows.add(row);
  }

  public void print(Writer out) throws IOException {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String pad = " ".repeat(widths[c] - row.get(c).length());
        line.append(c < textColumns ? row.get(c) + pad : pad + row.get(c)).append("  ");
      }
      out.write(line.toString().stripTrailing());
      out.write('\n');
    }
  }
}
