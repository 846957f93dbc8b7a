package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;

/** The columns of a table, found by name or by number. */
final class Header {
  private static final int LISTED = 20;

  private final DataFile file;
  private final TableShape layout;
  private final boolean guessedEncoding;
  private final List<String> names = new ArrayList<>();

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
    return found;
  }

  /** The column with this name or 1-based number. Empty means the only column. */
  int require(String column) {
    int found = named(column);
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
      int number = Integer.parseInt(column);
      if (number >= 1 && number <= size()) {
        return number - 1;
      }
      throw error("there is no column " + number + "; the columns are " + choices());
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

  BadInput error(String cause) {
    return new BadInput(place() + ": " + cause);
  }
}
