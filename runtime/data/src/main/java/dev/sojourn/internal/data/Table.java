package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a data file of any format, one at a time, and the words for what is wrong in one. */
final class Table implements AutoCloseable {
  private final DataFile file;
  private final @Nullable LineSource source;
  private final Lines lines;
  private final TableShape layout;
  private final Header header;
  private RowSource rows;
  private List<String> cells = List.of();
  private long line;
  private long count;

  private Table(DataFile file, @Nullable LineSource source, Lines lines, TableShape layout) {
    this.file = file;
    this.source = source;
    this.lines = lines;
    this.layout = layout;
    if (layout.names().isEmpty()) {
      throw file.error("the file has no rows of data; check that it was saved in full");
    }
    header = new Header(file, layout, source != null && source.guessed());
    rows =
        file.format() == DataFile.Format.JSON_LINES
            ? new JsonRows(file, lines, layout, header)
            : new TextRows(file, lines, layout, header);
  }

  /** Opens a file. {@code column} is one that will be asked for, which helps find the header. */
  static Table open(DataFile file, String column) {
    LineSource source = LineSource.open(file);
    try {
      Lines lines = new Lines(file, source);
      TableShape layout =
          switch (file.format()) {
            case JSON_LINES -> JsonRows.shape(file, lines.sample());
            case SWF -> WorkloadFormat.shape(file, lines.sample());
            case TEXT, SHEET -> Survey.layout(file, lines, column);
          };
      return new Table(file, source, lines, layout);
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** The same rows from the top, to look ahead. A pipe offers only its first rows again. */
  Table again() {
    if (file.isPipe()) {
      return new Table(file, null, lines.sample(), layout);
    }
    LineSource second = LineSource.open(file);
    return new Table(file, second, new Lines(file, second), layout);
  }

  /** From here on the rows come in the order of a column of instants. Call it before the first. */
  void sortBy(ColumnRef column) {
    rows = RowSorter.sorted(this, column);
    count = 0;
  }

  boolean next() {
    List<String> row = rows.next();
    if (row == null) {
      return false;
    }
    cells = row;
    line = rows.line();
    count++;
    return true;
  }

  List<String> cells() {
    return cells;
  }

  /** A cell of the current row; empty if the row stops short of it, or if null= names its value. */
  String cell(int column) {
    String cell = written(column);
    return file.isNull(cell) ? "" : cell;
  }

  private String written(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Whether a cell is empty, or says NA or the like where others hold numbers or dates. */
  boolean lacks(int column) {
    String cell = cell(column);
    return cell.isEmpty() || (layout.valued().get(column) && CellText.isUnknown(cell));
  }

  /** A cell that must not be empty. */
  String filled(int column) {
    String cell = cell(column);
    if (cell.isEmpty()) {
      String fix =
          "; fill it in, or to leave out such rows give the file as "
              + file.with("missing", "skip");
      String formula =
          file.format() == DataFile.Format.SHEET
              ? ", or a formula that no spreadsheet has worked out"
              : "";
      throw written(column).isEmpty()
          ? new BadInput(place(column) + ": the cell is empty" + formula + fix + firstRowAdvice())
          : refuse(column, "means that the value is unknown" + fix);
    }
    return cell;
  }

  /** An error that starts with the cell's own text. */
  BadInput refuse(int column, String cause) {
    return new BadInput(place(column) + ": " + CellText.quote(written(column)) + " " + cause);
  }

  /** An error for a cell that is not of the expected kind, with the likeliest reason. */
  BadInput unreadable(int column, String kind, String example) {
    String cell = cell(column);
    String fix = "write it like " + example + asUnknown(column);
    if (CellText.isMissing(cell)) {
      fix = "fill in the missing value" + asUnknown(column);
    } else if (TextRows.isTotal(cells)) {
      fix = "delete this row of totals";
    } else if (CellText.key(cell).equals(CellText.key(header.name(column)))) {
      fix = "delete this repeat of the header";
    }
    return refuse(column, "is not " + kind + "; " + fix + firstRowAdvice());
  }

  /** The options that would leave out the rows with this cell's value. */
  String asUnknown(int column) {
    String cell = cell(column);
    if (lacks(column)) {
      return ", or to leave out such rows give the file as " + file.with("missing", "skip");
    }
    return cell.matches("[^&?\"\\p{Cc}]{1,20}")
        ? ", or if it means unknown give the file as " + file.with("missing", "skip", "null", cell)
        : "";
  }

  /** A first row without any value may be a second line of the header. */
  private String firstRowAdvice() {
    return count > 1
            || file.format() == DataFile.Format.JSON_LINES
            || layout.valued().isEmpty()
            || !Row.of(line, cells, 0, new TimestampParser()).values().isEmpty()
        ? ""
        : ". If this line holds units, start it with \"# \"; if it is the header, give the file as "
            + file.with("skip", Long.toString(line - 1));
  }

  String place(int column) {
    return header.place(line, column);
  }

  boolean guessedEncoding() {
    return source != null && source.guessed();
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
    if (source != null) {
      source.close();
    }
  }
}
