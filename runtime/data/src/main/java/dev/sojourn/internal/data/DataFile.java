package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.time.TimeScale;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A file and what its user says about it: {@code calls.csv?dates=dmy&decimal=comma}. Options ride
 * on the name, so that they work wherever a name does.
 */
final class DataFile {
  /** Each option's values; an empty list allows any. */
  private static final Map<String, List<String>> OPTIONS =
      Map.ofEntries(
          Map.entry("comments", List.of("yes", "no")),
          Map.entry("early", List.of("skip", "refuse")),
          Map.entry("missing", List.of("skip", "refuse")),
          Map.entry("null", List.of()),
          Map.entry("sheet", List.of()),
          Map.entry("sort", List.of("yes", "no")),
          Map.entry(
              "dates",
              List.of("dmy", "mdy", "ymd", "serial", "unix", "unix-ms", "unix-us", "unix-ns")),
          Map.entry("decimal", List.of("point", "comma")),
          Map.entry("encoding", List.of()),
          Map.entry("header", List.of("yes", "no")),
          Map.entry("names", List.of()),
          Map.entry("separator", List.of("comma", "semicolon", "tab", "bar", "space", "none")),
          Map.entry("skip", List.of()),
          Map.entry("zone", List.of()));

  enum Format {
    TEXT,
    SHEET,
    JSON_LINES,
    SWF
  }

  private final String name;
  private final Storage storage;
  private final Map<String, String> options = new TreeMap<>();
  private final List<String> nulls = new ArrayList<>();
  private final TimeScale scale;
  private final Consumer<String> listener;
  private final Set<String> said = new HashSet<>();

  /** The options that the format implies, unless the user gives them. */
  private Map<String, String> implied = Map.of();

  private Format format = Format.TEXT;
  private String sheet = "";
  private String sheetAdvice = "";
  private boolean timesNoted;

  DataFile(String text, Storage storage, TimeScale scale, Consumer<String> listener) {
    this.storage = storage;
    this.scale = scale;
    this.listener = listener;
    int mark = text.lastIndexOf('?');
    boolean plain = mark < 0 || text.indexOf('=', mark) < 0 || storage.exists(text);
    name = plain ? text : text.substring(0, mark);
    if (name.isBlank()) {
      throw new BadInput("the name of a data file is empty; give its path");
    }
    if (!plain) {
      for (String option : text.substring(mark + 1).split("&", -1)) {
        add(option);
      }
    }
  }

  private void add(String option) {
    String[] parts = option.split("=", 2);
    String key = parts[0].strip().toLowerCase(Locale.ROOT);
    List<String> allowed = OPTIONS.get(key);
    if (allowed == null) {
      throw error(
          "no reading option is named \"" + key + "\"; " + Words.suggest(key, OPTIONS.keySet()));
    }
    String value = parts.length == 2 ? parts[1].strip() : "";
    if (value.isEmpty()) {
      throw error("the option " + key + " has no value; write " + key + "=VALUE");
    }
    if (!allowed.isEmpty()) {
      value = value.toLowerCase(Locale.ROOT);
      if (!allowed.contains(value)) {
        throw error(key + " cannot be \"" + value + "\"; choose from " + Words.list(allowed));
      }
    }
    if (key.equals("skip") && !value.matches("[0-9]{1,9}")) {
      throw error("skip cannot be \"" + value + "\"; give a number of lines, as in skip=3");
    }
    if (key.equals("null")) {
      nulls.add(value);
    } else if (options.put(key, value) != null) {
      throw error("the option " + key + " is given twice; keep one");
    }
  }

  Path path() {
    try {
      return storage.path(name);
    } catch (InvalidPathException e) {
      throw error("this is not a file name here (" + e.getReason() + "); rename the file");
    }
  }

  /** Whether it can be read only once. */
  boolean isPipe() {
    return !Files.isRegularFile(path());
  }

  /** Changes whenever the rows or the meaning of their times may have. */
  String identity() throws IOException {
    BasicFileAttributes file = Files.readAttributes(path(), BasicFileAttributes.class);
    return List.of(
            path(),
            file.size(),
            file.lastModifiedTime(),
            options,
            nulls,
            scale.hasStart() ? scale.zone() : "")
        .toString();
  }

  Format format() {
    return format;
  }

  void isSheet(String title) {
    format = Format.SHEET;
    sheet = ", sheet " + CellText.quote(title);
    implied = Map.of("separator", "tab", "decimal", "point");
  }

  void hasOtherSheet(String chosen, String other) {
    String advice = "for another give the file as " + with("sheet", other);
    sheetAdvice = ". The workbook has several sheets; " + advice;
    notice("the sheet " + CellText.quote(chosen) + " is read; " + advice);
  }

  /** What to add to a message that a column is missing. */
  String sheetAdvice() {
    return sheetAdvice;
  }

  /** Settles the format of a file of text from its first line that is no comment. */
  void startsWith(String line) {
    if (format == Format.SHEET) {
      return;
    } else if (!option("sheet").isEmpty()) {
      throw error("sheet= names a sheet of a workbook, but this is a file of text; remove it");
    } else if (JsonRows.starts(line)) {
      format = Format.JSON_LINES;
      implied = Map.of("decimal", "point");
    } else if (WorkloadFormat.starts(name, line)) {
      format = Format.SWF;
      implied = Map.of("decimal", "point", "header", "no");
    }
  }

  /** An option's value, or the empty string. */
  String option(String key) {
    return options.getOrDefault(key, implied.getOrDefault(key, ""));
  }

  /** Whether a cell holds a value that means empty. So does -1.0 where -1 does. */
  boolean isNull(String cell) {
    if (nulls.isEmpty()) {
      return format == Format.SWF && isValue(cell, "-1");
    }
    for (String value : nulls) {
      if (isValue(cell, value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isValue(String cell, String value) {
    String plain = CellText.plain(cell);
    return plain.regionMatches(true, 0, value, 0, value.length())
        && (plain.length() == value.length()
            || plain.substring(value.length()).matches("[.,](00?|0{4,})"));
  }

  /** The name to give so as to add options, in quotes. Takes each key and then its value. */
  String with(String... more) {
    Map<String, String> all = new TreeMap<>(options);
    for (int i = 0; i < more.length; i += 2) {
      all.put(more[i], more[i + 1]);
    }
    StringJoiner text = new StringJoiner("&", '"' + name + "?", "\"");
    all.forEach((key, value) -> text.add(key + "=" + value));
    nulls.forEach(value -> text.add("null=" + value));
    return text.toString();
  }

  TimeScale scale() {
    return scale;
  }

  /** A length of time in the model's unit. */
  BigDecimal inUnits(BigDecimal nanos) {
    noteTimes();
    return nanos.divide(BigDecimal.valueOf(scale.unitNanos()), MathContext.DECIMAL128);
  }

  /** A model that counts anything but seconds would be silently wrong without this. */
  void noteTimes() {
    if (!timesNoted && !scale.hasUnit()) {
      notice(
          "its dates and durations are read in seconds, since the model has no unit of time; say what"
              + " the model counts, as in @Model(unit = TimeUnit.MINUTES) or TimeUnit.SECONDS");
    }
    timesNoted = true;
  }

  void notice(String text) {
    warn(name + ": " + text);
  }

  /** Tells the user something that names its own place, once. */
  void warn(String text) {
    if (said.add(text)) {
      listener.accept(text);
    }
  }

  String at(long line) {
    return name + (format == Format.SHEET ? sheet + ", row " : ", line ") + line;
  }

  BadInput error(String cause) {
    return new BadInput(name + ": " + cause);
  }

  BadInput error(long line, String cause) {
    return new BadInput(at(line) + ": " + cause);
  }

  BadInput error(long line, int column, String cause) {
    return new BadInput(at(line) + ", column " + (column + 1) + ": " + cause);
  }
}
