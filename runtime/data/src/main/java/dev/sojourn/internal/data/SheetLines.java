package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of an .xlsx workbook as lines with tabs, so that its titles, header and totals are found
 * as in any other table. A line's number is its row's.
 */
final class SheetLines implements LineSource {
  private static final int LAST_ROW = 1 << 20;

  private final DataFile file;
  private final ReadableWorkbook book;
  private final Iterator<Row> rows;
  private final SheetCells cells;
  private @Nullable Row ahead;
  private int number;
  private int width;

  private SheetLines(DataFile file, ReadableWorkbook book) throws IOException {
    this.file = file;
    this.book = book;
    Sheet sheet = choose(book.getSheets().toList());
    file.isSheet(sheet.getName());
    rows = sheet.openStream().iterator();
    cells = new SheetCells(book.isDate1904(), file.option("decimal").equals("comma"));
  }

  static SheetLines open(DataFile file) {
    try {
      // The library fails if it is asked for formats and the workbook has none.
      boolean styled =
          WorkbookLimits.check(file).stream().anyMatch(name -> name.endsWith("styles.xml"));
      ReadableWorkbook book =
          new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, false));
      try {
        return new SheetLines(file, book);
      } catch (IOException | RuntimeException e) {
        book.close();
        throw e;
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private Sheet choose(List<Sheet> sheets) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    String wanted = file.option("sheet");
    if (wanted.isEmpty()) {
      List<Sheet> filled = sheets.stream().filter(sheet -> shows(sheet, row -> true)).toList();
      // A sheet of notes often comes before the data.
      Sheet first =
          filled.stream()
              .filter(sheet -> shows(sheet, SheetLines::isData))
              .findFirst()
              .orElse((filled.isEmpty() ? sheets : filled).get(0));
      filled.stream()
          .map(Sheet::getName)
          .filter(name -> !name.equals(first.getName()))
          .findFirst()
          .ifPresent(other -> file.hasOtherSheet(first.getName(), other));
      return first;
    }
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(wanted)) {
        return sheet;
      }
    }
    int place = Header.isNumber(wanted) ? Integer.parseInt(wanted) : 0;
    if (place < 1 || place > sheets.size()) {
      throw file.error(
          "no sheet is named " + CellText.quote(wanted) + "; " + Words.suggest(wanted, names));
    }
    return sheets.get(place - 1);
  }

  private static boolean isData(Row row) {
    return row.getPhysicalCellCount() > 1
        || row.stream().anyMatch(cell -> cell != null && cell.getValue() instanceof BigDecimal);
  }

  private static boolean shows(Sheet sheet, Predicate<Row> wanted) {
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      return false;
    }
    try (var rows = sheet.openStream()) {
      return rows.limit(Lines.SAMPLE_ROWS).anyMatch(wanted);
    } catch (IOException e) {
      throw new ExcelReaderException(e);
    }
  }

  @Override
  public @Nullable String line() {
    try {
      if (ahead == null && rows.hasNext()) {
        ahead = rows.next();
      }
      Row row = ahead;
      if (row == null) {
        return null;
      } else if (row.getRowNum() > LAST_ROW) {
        throw new ExcelReaderException("a sheet has no row " + row.getRowNum());
      } else if (++number < row.getRowNum()) {
        return "";
      }
      ahead = null;
      // A workbook leaves out the empty cells at the end of a row.
      width = Math.max(width, row.getCellCount());
      StringJoiner line = new StringJoiner("\t");
      for (int i = 0; i < width; i++) {
        String text = row.getOptionalCell(i).map(cells::text).orElse("");
        boolean plain = text.indexOf('\t') < 0 && text.indexOf('"') < 0;
        line.add(plain ? text : '"' + text.replace("\"", "\"\"") + '"');
      }
      // In a single column, a pair of quotes tells a formula without a value from an empty row.
      boolean hasFormula = row.getOptionalCell(0).map(Cell::getFormula).isPresent();
      return line.length() == 0 && hasFormula ? "\"\"" : line.toString();
    } catch (RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static RuntimeException damaged(DataFile file, Exception cause) {
    // Spark's storage abandons a task by cancelling it.
    return cause instanceof BadInput || cause instanceof CancellationException
        ? (RuntimeException) cause
        : file.error(
            "the workbook is damaged or of an unusual kind ("
                + CellText.shown(String.valueOf(cause.getMessage()))
                + "); save it again as .xlsx, or as CSV");
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
