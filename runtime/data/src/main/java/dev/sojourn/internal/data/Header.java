package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The columns of a table, found by name or by number. */
final class Header {
  private static final int LISTED = 20;

  private final DataFile file;
  private final TableShape layout;
  private final boolean guessedEncoding;
  private final List<String> names = new ArrayList<>();
  private final Set<String> missed = new HashSet<>();

  Header(DataFile file, TableShape layout, boolean guessedEncoding) {
    this.file = file;
    this.layout = layout;
    this.guessedEncoding = guessedEncoding;
    String given = file.option("names");
    for (String name : given.isEmpty() ? layout.names() : List.of(given.split(",", -1))) {
      names.add(name.strip());
    }
    if (names.size() != layout.names().size()) {
      throw error(
          "names=" + given + " does not match the file's " + size() + " columns; name each once");
    }
  }

  static boolean isNumber(String column) {
    return !column.isEmpty()
        && column.length() < 10
        && Numerals.skipDigits(column, 0) == column.length();
  }

  int size() {
    return layout.names().size();
  }

  /** The name of a column, which may be empty. */
  String name(int column) {
    return names.get(column);
  }

  boolean isNamed() {
    return TableShape.extent(names) > 0;
  }

  /** The column with this name, ignoring case, spaces and underscores; or -1. */
  int named(String name) {
    String key = CellText.key(name);
    int found = -1;
    for (int column = 0; column < size() && !key.isEmpty(); column++) {
      if (CellText.key(name(column)).equals(key)) {
        if (found >= 0) {
          throw error(
              describe(found)
                  + " and "
                  + describe(column)
                  + " both match "
                  + CellText.quote(name)
                  + "; rename one of them");
        }
        found = column;
      }
    }
    if (found < 0) {
      missed.add(key);
    }
    return found;
  }

  /** Whether a column of this name was looked for in vain. */
  boolean wasMissed(String name) {
    return !missed.isEmpty() && missed.contains(CellText.key(name));
  }

  /** The column with this name or 1-based number; or -1. */
  int find(String column) {
    int found = named(column);
    int number = found < 0 && isNumber(column) ? Integer.parseInt(column) : 0;
    return number >= 1 && number <= size() ? number - 1 : found;
  }

  void requireNames(String example) {
    if (!isNamed()) {
      throw error(
          "no header was found; add one, or name the columns in order, as in "
              + file.with("names", example));
    }
  }

  /** The column with this name or 1-based number. Empty means the only column. */
  int require(String column) {
    int found = find(column);
    if (found >= 0) {
      return found;
    }
    if (column.isEmpty()) {
      if (size() == 1) {
        return 0;
      }
      throw error("there are " + size() + " columns; say which to read: " + choices());
    }
    if (isNumber(column)) {
      throw error("there is no column " + column + "; the columns are " + choices());
    }
    String missing = "no column is named " + CellText.quote(column);
    if (!isNamed()) {
      throw error(missing + ", since no header was found; give its number: " + choices());
    }
    throw error(
        missing
            + "; "
            + Words.nearest(column, names).map(n -> "did you mean \"" + n + "\"? T").orElse("t")
            + "he columns are "
            + choices()
            + file.sheetAdvice()
            + (guessedEncoding ? ". " + encodingAdvice() : ""));
  }

  String encodingAdvice() {
    return "The file is not UTF-8, so it is read as windows-1252; if that is wrong, name its"
        + " encoding, as in "
        + file.with("encoding", "windows-1251");
  }

  private String choices() {
    if (!isNamed()) {
      return (size() == 1 ? "1" : "1 to " + size()) + decimalAdvice();
    }
    List<String> choices = new ArrayList<>();
    for (int column = 0; column < Math.min(size(), LISTED); column++) {
      choices.add(
          name(column).isEmpty() ? Integer.toString(column + 1) : CellText.quote(name(column)));
    }
    return String.join(", ", choices)
        + (size() > LISTED ? " and " + (size() - LISTED) + " more" : "");
  }

  String decimalAdvice() {
    return layout.mayBeDecimals()
        ? ". If the commas are decimal marks, give the file as " + file.with("decimal", "comma")
        : "";
  }

  String describe(int column) {
    boolean named = column < size() && !name(column).isEmpty();
    return "column " + (column + 1) + (named ? " (" + CellText.shown(name(column)) + ")" : "");
  }

  /** The file and the line of the header, or of the first row when there is none. */
  String place() {
    return file.at(layout.headerLine() > 0 ? layout.headerLine() : layout.firstLine());
  }

  String place(long line, int column) {
    return file.at(line) + ", " + describe(column);
  }

  BadInput error(String cause) {
    return new BadInput(place() + ": " + cause);
  }
}
