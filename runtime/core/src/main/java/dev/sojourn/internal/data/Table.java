package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The rows of a comma-separated file with a header. */
final class Table implements AutoCloseable {
  private final Path file;
  private final BufferedReader in;
  private final List<String> names;
  private String[] row = {};
  private long line;

  Table(Path file) {
    this.file = file;
    try {
      in = Files.newBufferedReader(file);
    } catch (IOException e) {
      throw new BadInput("cannot read " + file.toAbsolutePath());
    }
    next();
    names = List.of(row);
  }

  int find(String name) {
    for (int i = 0; i < names.size(); i++) {
      if (key(names.get(i)).equals(key(name)) || name.equals(Integer.toString(i + 1))) {
        return i;
      }
    }
    return name.isEmpty() && names.size() == 1 ? 0 : -1;
  }

  int column(String name) {
    if (find(name) < 0) {
      throw new BadInput(file + ": no column is named \"" + name + "\"; there are " + names);
    }
    return find(name);
  }

  static String key(String name) {
    return name.replaceAll("[ _]", "").toLowerCase(Locale.ROOT);
  }

  boolean next() {
    try {
      String text = in.readLine();
      line++;
      row = text == null ? row : text.split(",", -1);
      return text != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(int column) {
    return row[column].strip();
  }

  double number(int column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException e) {
      throw error(column, "is not a number");
    }
  }

  BadInput error(int column, String cause) {
    return new BadInput(
        file + ", line " + line + ", column " + (column + 1) + ": " + text(column) + " " + cause);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
