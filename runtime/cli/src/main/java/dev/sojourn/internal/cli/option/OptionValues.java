package dev.sojourn.internal.cli.option;

import dev.sojourn.internal.param.Values;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** Reads the values of options, with messages that name the option. */
public final class OptionValues {
  private OptionValues() {}

  /** Splits {@code NAME=VALUE} at the first equals sign. */
  public static Map.Entry<String, String> pair(String option, String text, String example) {
    int at = text.indexOf('=');
    if (at < 0 || text.substring(0, at).isBlank()) {
      throw Values.refused(option, text, "a name, an equals sign and a value, as in " + example);
    }
    return Map.entry(text.substring(0, at).strip(), text.substring(at + 1).strip());
  }

  /** One of a few words, in any case. */
  public static String choice(String option, String text, String... choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw Values.refused(option, text, "one of " + String.join(", ", choices));
  }

  /** A whole number that fits an {@code int}, which "unlimited" does not. */
  public static int count(String option, String text, int least) {
    return (int) whole(option, text, least, Integer.MAX_VALUE);
  }

  public static long whole(String option, String text, long least, long most) {
    if (Character.isLetter(text.isBlank() ? 'x' : text.strip().charAt(0))) {
      throw Values.refused(option, text, "a whole number");
    }
    return Values.whole(option, text, least, most);
  }

  public static Path path(String option, String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw Values.refused(option, text, "the name of a file");
    }
  }
}
