package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a data file, one at a time. A line is a row, is plainly not one, or is an error. */
final class Table implements AutoCloseable {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "average", "mean");

  private final DataFile file;
  private final @Nullable Decoder decoder;
  private final Lines lines;
  private final TableShape layout;
  private final Header header;
  private final Splitter splitter;
  private List<String> cells = List.of();
  private long line;
  private long rows;

  private Table(DataFile file, @Nullable Decoder decoder, Lines lines, TableShape layout) {
    this.file = file;
    this.decoder = decoder;
    this.lines = lines;
    this.layout = layout;
    if (layout.names().isEmpty()) {
      throw file.error("the file has no rows of data; check that it was saved in full");
    }
    header = new Header(file, layout, guessedEncoding(decoder));
    splitter = new Splitter(file, lines, layout.separator());
  }

  /** Opens a file. {@code column} is one that will be asked for, which helps find the header. */
  static Table open(DataFile file, String column) {
    Decoder decoder = new Decoder(file);
    try {
      Lines lines = new Lines(file, decoder);
      return new Table(file, decoder, lines, Survey.layout(file, lines, column));
    } catch (RuntimeException e) {
      decoder.close();
      throw e;
    }
  }

  /** The same rows from the top, to look ahead. A pipe offers only its first rows again. */
  Table again() {
    if (!Files.isRegularFile(file.path())) {
      return new Table(file, null, lines.sample(), layout);
    }
    Decoder second = new Decoder(file);
    return new Table(file, second, new Lines(file, second), layout);
  }

  boolean next() {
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
          return true;
        }
      }
    }
    if (rows == 0) {
      throw header.error("there is a header but no row of data; check that it was saved in full");
    }
    checkTotal();
    return false;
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
      if (!cell(column).isEmpty() && !CellText.isMissing(cell(column))) {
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
              + "; put quotes around a cell that contains a "
              + layout.separator().option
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

  private static boolean isTotal(List<String> row) {
    return TOTALS.contains(CellText.key(row.get(0)).replace(":", ""));
  }

  /** A cell of the current row; empty if the row stops short of it. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** A cell that must not be empty. */
  String filled(int column) {
    String cell = cell(column);
    if (cell.isEmpty()) {
      throw error(column, "the cell is empty; fill it in or delete the row" + firstRowAdvice());
    }
    return cell;
  }

  /** An error that starts with the cell's own text. */
  BadInput refuse(int column, String cause) {
    return error(column, CellText.quote(cell(column)) + " " + cause);
  }

  /** An error for a cell that is not of the expected kind, with the likeliest reason. */
  BadInput unreadable(int column, String kind, String example) {
    String fix = "write it like " + example;
    if (CellText.isMissing(cell(column))) {
      fix = "fill in the missing value or delete the row";
    } else if (isTotal(cells)) {
      fix = "delete this row of totals";
    } else if (CellText.key(cell(column)).equals(CellText.key(header.name(column)))) {
      fix = "delete this repeat of the header";
    }
    return refuse(column, "is not " + kind + "; " + fix + firstRowAdvice());
  }

  /** A first row without any value may be a second line of the header. */
  private String firstRowAdvice() {
    return rows > 1 || !Row.of(line, cells, 0, new TimestampParser()).values().isEmpty()
        ? ""
        : ". If this line holds units, start it with \"# \"; if it is the header, give the file as "
            + file.with("skip", Long.toString(line - 1));
  }

  private BadInput error(int column, String cause) {
    return new BadInput(place(column) + ": " + cause);
  }

  String place(int column) {
    return file.at(line) + ", " + header.describe(column);
  }

  boolean guessedEncoding() {
    return guessedEncoding(decoder);
  }

  private static boolean guessedEncoding(@Nullable Decoder decoder) {
    return decoder != null && decoder.guessed();
  }

  DataFile file() {
    return file;
  }

  TableShape layout() {
    return layout;
  }

  Header header() {
    return header;
  }

  long line() {
    return line;
  }

  @Override
  public void close() {
    if (decoder != null) {
      decoder.close();
    }
  }
}
