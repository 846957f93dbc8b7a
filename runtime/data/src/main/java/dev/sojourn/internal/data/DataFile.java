package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A file and what its user says about it: {@code calls.csv?dates=dmy&decimal=comma}. Options ride
 * on the name, so that they work wherever a name does.
 */
final class DataFile {
  /** Each option's values; an empty list allows any. */
  private static final Map<String, List<String>> OPTIONS =
      Map.of(
          "comments", List.of("yes", "no"),
          "dates", List.of("dmy", "mdy", "ymd", "serial", "unix", "unix-ms", "unix-us", "unix-ns"),
          "decimal", List.of("point", "comma"),
          "encoding", List.of(),
          "header", List.of("yes", "no"),
          "names", List.of(),
          "separator", List.of("comma", "semicolon", "tab", "bar", "space", "none"),
          "skip", List.of(),
          "zone", List.of());

  private final String name;
  private final Storage storage;
  private final Map<String, String> options = new TreeMap<>();

  DataFile(String text, Storage storage) {
    this.storage = storage;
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
    if (options.put(key, value) != null) {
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

  /** An option's value, or the empty string. */
  String option(String key) {
    return options.getOrDefault(key, "");
  }

  /** The name to give so as to add an option, in quotes. */
  String with(String key, String value) {
    Map<String, String> all = new TreeMap<>(options);
    all.put(key, value);
    StringBuilder text = new StringBuilder("\"").append(name);
    char joint = '?';
    for (Map.Entry<String, String> option : all.entrySet()) {
      text.append(joint).append(option.getKey()).append('=').append(option.getValue());
      joint = '&';
    }
    return text.append('"').toString();
  }

  String at(long line) {
    return name + ", line " + line;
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
