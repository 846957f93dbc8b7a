package dev.sojourn.internal.data;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts rows into trimmed cells, with the quoting of RFC 4180. FastCSV is not used because it takes
 * the rest of a file for one cell when a quote is left open, which loses rows silently, and it does
 * not split on runs of blanks.
 */
final class Splitter {
  private final DataFile file;
  private final Lines lines;
  private final Separator separator;
  private String line = "";
  private int at;

  Splitter(DataFile file, Lines lines, Separator separator) {
    this.file = file;
    this.lines = lines;
    this.separator = separator;
  }

  /** The cells of the row that starts with {@code first}. Quotes may take in further lines. */
  List<String> split(String first) {
    List<String> cells = new ArrayList<>();
    line = first;
    at = 0;
    do {
      at = separator.skipPadding(line, at);
      if (at < line.length() && line.charAt(at) == '"') {
        cells.add(CellText.trim(quoted(cells.size())));
      } else if (at < line.length() || !separator.isBlank()) {
        int stop = separator.find(line, at);
        add(cells, CellText.trim(line.substring(at, stop)));
        at = stop;
      }
    } while (at++ < line.length());
    return cells;
  }

  private void add(List<String> cells, String cell) {
    int last = cells.size() - 1;
    if (separator == Separator.SPACE_AROUND_DATES
        && last >= 0
        && TimestampParser.continues(cells.get(last), cell)) {
      cells.set(last, cells.get(last) + " " + cell);
    } else {
      cells.add(cell);
    }
  }

  private String quoted(int column) {
    long opened = lines.number();
    StringBuilder cell = new StringBuilder();
    at++;
    while (true) {
      int quote = line.indexOf('"', at);
      if (quote < 0) {
        cell.append(line, at, line.length()).append('\n');
        String more = cell.length() > Decoder.LIMIT ? null : lines.next();
        if (more == null) {
          throw file.error(opened, column, "a quote opens here and is not closed; close it");
        }
        line = more;
        at = 0;
      } else if (line.startsWith("\"", quote + 1)) {
        cell.append(line, at, quote + 1);
        at = quote + 2;
      } else {
        cell.append(line, at, quote);
        at = quote + 1;
        break;
      }
    }
    int stop = separator.find(line, at);
    if (separator.skipPadding(line, at) < stop) {
      throw file.error(
          opened,
          column,
          "text follows the closing quote"
              + (opened == lines.number() ? "" : " on line " + lines.number())
              + "; put the whole cell in quotes, and double each quote inside it");
    }
    at = stop;
    return cell.toString();
  }

  /** The line without a remark after its last number, as in {@code 12 # peak}. */
  static String withoutRemark(String line) {
    int hash = line.indexOf('#');
    if (hash < 2 || line.charAt(hash - 1) > ' ' || line.indexOf('"') >= 0) {
      return line;
    }
    String before = line.substring(0, hash).trim();
    return !before.isEmpty() && Numerals.isDigit(before.charAt(before.length() - 1))
        ? before
        : line;
  }
}
