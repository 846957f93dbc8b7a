package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first lines of a file under one separator: which is the header, and where data start. */
final class SeparatorTrial {
  private final Separator separator;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> comments = new ArrayList<>();
  private final BitSet valued = new BitSet();
  private final @Nullable Row header;
  private final List<Row> data = new ArrayList<>();

  /** {@code wanted} is the key of a column that the header should have, or is empty. */
  SeparatorTrial(DataFile file, Lines lines, Separator separator, String wanted) {
    this.separator = separator;
    split(file, lines);
    findValuedColumns();
    header =
        switch (file.option("header")) {
          case "no" -> null;
          case "yes" -> rows.isEmpty() ? null : rows.get(0);
          default -> findHeader(wanted);
        };
    boolean started = file.option("header").equals("no");
    for (Row row : rows) {
      started |= header == null ? valued.isEmpty() || isRow(row) : row.line() > header.line();
      if (started) {
        data.add(row);
      }
    }
  }

  private boolean isRow(Row row) {
    return row.isSpoiled(valued) || (row.filled() > 1 && row.cells().size() == width(rows));
  }

  private void split(DataFile file, Lines lines) {
    Splitter splitter = new Splitter(file, lines, separator);
    TimestampParser stamps = new TimestampParser();
    int block = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      long number = lines.number();
      boolean comment = lines.isComment(line);
      if (comment && line.indexOf('"') >= 0) {
        continue;
      }
      List<String> cells;
      try {
        cells = splitter.split(comment ? line.strip().substring(1) : Splitter.withoutRemark(line));
      } catch (BadInput e) {
        // The separator may be the wrong one. If it is not, the fault is met again and reported.
        cells = List.of(line);
      }
      if (comment) {
        if (line.strip().startsWith("#")) {
          comments.add(Row.of(number, cells, block, stamps));
        }
      } else if (TableShape.extent(cells) == 0) {
        block++;
      } else {
        rows.add(Row.of(number, cells, block, stamps));
      }
    }
  }

  /** A column holds values if half of the rows that have any have one there. */
  private void findValuedColumns() {
    int widest = 0;
    int counted = 0;
    for (Row row : rows) {
      widest = Math.max(widest, row.values().length());
      counted += row.values().isEmpty() ? 0 : 1;
    }
    for (int column = 0; column < widest; column++) {
      int count = 0;
      for (Row row : rows) {
        count += row.values().get(column) ? 1 : 0;
      }
      valued.set(column, 2 * count >= counted);
    }
  }

  private @Nullable Row findHeader(String wanted) {
    Row named = wanted.isEmpty() ? null : namedHeader(wanted);
    if (named != null) {
      return named;
    }
    Row best = null;
    long firstData = Long.MAX_VALUE;
    for (Row row : rows) {
      if (row.isData(valued)) {
        firstData = row.line();
        break;
      }
      if (!row.isSpoiled(valued) && (best == null || supersedes(row, best))) {
        best = row;
      }
    }
    // One cell above several columns is a title.
    if (best != null && (best.filled() > 1 || hasOneColumn())) {
      return best;
    }
    return best != null && width(rows) == 2 && best.cells().get(0).isEmpty()
        ? best
        : commentedHeader(firstData);
  }

  private boolean hasOneColumn() {
    for (Row row : rows) {
      if (TableShape.extent(row.cells()) > 1 && !row.values().isEmpty()) {
        return width(rows) == 1;
      }
    }
    return true;
  }

  /** Titles are narrower than headers, or set off by an empty row, or phrases above one word. */
  private boolean supersedes(Row row, Row above) {
    if (separator.isBlank()) {
      int width = width(rows);
      return row.filled() == width
          || Math.abs(row.filled() - width) < Math.abs(above.filled() - width);
    }
    if (row.filled() != above.filled() || valued.isEmpty()) {
      return row.filled() > above.filled();
    }
    return row.block() > above.block() || (row.filled() == 1 && above.cells().get(0).contains(" "));
  }

  /** The row with the wanted name, provided that nothing above it starts like data. */
  private @Nullable Row namedHeader(String wanted) {
    Row best = null;
    for (Row row : rows) {
      boolean isData = row.isData(valued);
      if (isData && row.values().get(0)) {
        break;
      }
      if (!isData && row.hasName(wanted) && (best == null || supersedes(row, best))) {
        best = row;
      }
    }
    return best;
  }

  /** NumPy and gnuplot write the header as the last comment above the data. */
  private @Nullable Row commentedHeader(long firstData) {
    Row last = null;
    for (Row comment : comments) {
      last = comment.line() < firstData ? comment : last;
    }
    for (Row row : rows) {
      if (last != null && row.line() < last.line() && row.isSpoiled(valued)) {
        return null;
      }
    }
    return last != null && last.cells().size() == width(rows) && last.values().isEmpty()
        ? last
        : null;
  }

  /** The commonest number of cells among the rows that have values, or else among all. */
  private int width(List<Row> among) {
    List<Integer> widths = new ArrayList<>();
    for (Row row : among) {
      if (valued.isEmpty() || !row.values().isEmpty()) {
        widths.add(row.cells().size());
      }
    }
    int best = 1;
    int most = 0;
    for (int width : widths) {
      int count = width == best && most > 0 ? most : Collections.frequency(widths, width);
      if (count > most || (count == most && width > best)) {
        best = width;
        most = count;
      }
    }
    return best;
  }

  Separator separator() {
    return separator;
  }

  /** Whether the separator cuts the rows at all. */
  boolean cuts() {
    return width(rows) > 1;
  }

  /** Whether there is a header, and most rows agree with it. */
  boolean agrees() {
    if (header == null) {
      return false;
    }
    int width = header.cells().size();
    if (width == 1 && (separator != Separator.NONE || header.cells().get(0).matches(".*,\\d.*"))) {
      return false;
    }
    int agreeing = 0;
    for (Row row : data) {
      boolean fits =
          separator.isBlank()
              ? row.cells().size() == width
              : TableShape.extent(row.cells()) <= width;
      agreeing += fits && (separator != Separator.NONE || row.values().get(0)) ? 1 : 0;
    }
    return 2 * agreeing >= data.size();
  }

  /** Whether its header has the column that will be asked for, and the rows agree with it. */
  boolean offers(String wanted) {
    String first = wanted.replaceFirst("[-+].*", "");
    return header != null
        && !first.isEmpty()
        && (header.hasName(wanted) || header.hasName(first))
        && agrees();
  }

  /** How many characters of data it explains as numbers and dates. */
  long explained() {
    long count = 0;
    for (Row row : data) {
      for (int i = row.values().nextSetBit(0); i >= 0; i = row.values().nextSetBit(i + 1)) {
        // Whole lines such as 1,2 and 2.5 10 and 09:00:00,512 are values only by accident.
        String cell = row.cells().get(i);
        boolean accident =
            Numerals.isNumber(DurationText.amount(cell))
                || cell.matches(".*:\\d\\d,\\d+|\\d+(\\.\\d+)?( +\\d+(\\.\\d+)?)+");
        count += separator == Separator.NONE && accident ? 0 : cell.length();
      }
    }
    return count;
  }

  TableShape layout() {
    List<List<String>> sample = new ArrayList<>();
    int extent = 0;
    for (Row row : data) {
      sample.add(row.cells());
      extent = Math.max(extent, TableShape.extent(row.cells()));
    }
    if (header == null) {
      List<String> names = Collections.nCopies(Math.min(extent, width(rows)), "");
      return new TableShape(
          separator, 0, names, data.isEmpty() ? 0 : data.get(0).line(), valued, sample);
    }
    // A separator at the end of the header adds a column only if most rows fill it.
    int width = Math.min(header.cells().size(), valued.length());
    List<String> names =
        header.cells().subList(0, Math.max(width, TableShape.extent(header.cells())));
    return new TableShape(separator, header.line(), names, header.line() + 1, valued, sample);
  }
}
