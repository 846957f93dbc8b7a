package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a table of text. A line is a row, is plainly not one, or is an error. */
final class TextRows implements RowSource {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "average", "mean");

  private final DataFile file;
  private final Lines lines;
  private final TableShape layout;
  private final Header header;
  private final Splitter splitter;
  private List<String> cells = List.of();
  private long line;
  private long rows;

  TextRows(DataFile file, Lines lines, TableShape layout, Header header) {
    this.file = file;
    this.lines = lines;
    this.layout = layout;
    this.header = header;
    splitter = new Splitter(file, lines, layout.separator());
  }

  @Override
  public @Nullable List<String> next() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      long number = lines.number();
      if (lines.isComment(text)) {
        checkComment(text, number);
      } else if (number >= layout.firstLine() || number == layout.headerLine()) {
        List<String> row = split(text);
        // In a single column, a pair of quotes is how a missing value is told from an empty row.
        boolean empty = TableShape.extent(row) == 0 && !(header.size() == 1 && text.equals("\"\""));
        if (number != layout.headerLine() && !empty && !isRule(text, number)) {
          cells = row;
          line = number;
          rows++;
          checkWidth();
          if (rows == 1 && layout.headerLine() == 0 && file.option("header").isEmpty()) {
            checkFirstRow();
          }
          return row;
        }
      }
    }
    if (rows == 0) {
      throw header.error("there is a header but no row of data; check that it was saved in full");
    }
    checkTotal();
    return null;
  }

  @Override
  public long line() {
    return line;
  }

  private List<String> split(String text) {
    String shorter = Splitter.withoutRemark(text);
    if (shorter.length() < text.length() && layout.valued().get(header.size() - 1)) {
      List<String> row = splitter.split(shorter);
      if (row.size() == header.size()) {
        return row;
      }
    }
    return splitter.split(text);
  }

  /** Markdown and database shells draw a line under the header. */
  private boolean isRule(String text, long number) {
    return number == layout.headerLine() + 1
        && header.size() > 1
        && text.contains("---")
        && text.matches("[-+|: \t]+");
  }

  /** With no header, a title such as "Run 7" would pass for a row in the columns of its numbers. */
  private void checkFirstRow() {
    BitSet doubtful = (BitSet) layout.valued().clone();
    doubtful.andNot(Row.of(line, cells, 0, new TimestampParser()).values());
    for (int column : doubtful.stream().toArray()) {
      if (column < cells.size()
          && !cells.get(column).isEmpty()
          && !file.isNull(cells.get(column))
          && !CellText.isMissing(cells.get(column))) {
        throw refuse(
            column,
            "is not a number or date like those below it; correct it, or if this line is a title or"
                + " the header, give the file as "
                + file.with("skip", Long.toString(line))
                + " or "
                + file.with("header", "yes"));
      }
    }
  }

  /** Where the first column is text, a line such as {@code #1042,3.5} may well be a row. */
  private void checkComment(String text, long number) {
    if (number >= layout.firstLine()
        && header.size() > 1
        && !layout.valued().get(0)
        && file.option("comments").isEmpty()
        && text.matches("#[^ #].*")
        && (text.contains("\"") || splitter.split(text).size() == header.size())) {
      throw file.error(
          number,
          0,
          CellText.quote(text)
              + " is ambiguous, since it may be a comment or a row; give the file as "
              + file.with("comments", "yes")
              + " or "
              + file.with("comments", "no"));
    }
  }

  /** A cell too many or too few shifts the others, so only text at the end may be left out. */
  private void checkWidth() {
    int width = header.size();
    int extent = TableShape.extent(cells);
    if (extent > width) {
      throw error(
          width,
          "the row has "
              + extent
              + " cells, but the table has "
              + width
              + (file.format() == DataFile.Format.TEXT
                  ? "; put quotes around a cell that contains a " + layout.separator().option
                  : "; remove the others, or head their columns")
              + header.decimalAdvice());
    }
    if (cells.size() < width
        && (layout.separator().isBlank() || layout.valued().length() > cells.size())) {
      throw shortRow();
    }
  }

  private BadInput shortRow() {
    return error(
        cells.size(),
        "the row ends after "
            + cells.size()
            + " of "
            + header.size()
            + " cells; complete it, or start it with \"# \" to make it a comment"
            + header.decimalAdvice());
  }

  /** A total under the data would pass for one more value, unless other rows have its label. */
  private void checkTotal() {
    if (rows == 1 || !isTotal(cells)) {
      return;
    }
    List<List<String>> sample = layout.sample();
    for (List<String> row : sample.subList(0, Math.max(0, sample.size() - 1))) {
      if (row.get(0).equals(cells.get(0))) {
        return;
      }
    }
    throw refuse(0, "marks a row of totals; delete the row, or change the label if it is data");
  }

  static boolean isTotal(List<String> row) {
    return TOTALS.contains(CellText.key(row.get(0)).replace(":", ""));
  }

  private BadInput refuse(int column, String cause) {
    return error(column, CellText.quote(cells.get(column)) + " " + cause);
  }

  private BadInput error(int column, String cause) {
    return new BadInput(header.place(line, column) + ": " + cause);
  }
}
