package dev.sojourn.internal.param;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.time.Durations;
import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.internal.time.UnitKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns the text of a setting into a value, or says why it is not one. */
public final class Values {
  private Values() {}

  public static double number(String name, String text) {
    if (isUnlimited(text)) {
      return Double.POSITIVE_INFINITY;
    }
    double value = decimal(name, text, "a number, such as 0.5 or 1e6").doubleValue();
    if (Double.isInfinite(value)) {
      throw refused(name, text, "a number below 1e308");
    }
    return value;
  }

  /** The same where a unit may be written, as in 90s or 20/h, or a date. */
  public static double number(String name, String text, TimeScale scale, UnitKind kind) {
    Double value = withUnit(name, text, scale, kind);
    if (value != null) {
      return value;
    } else if (scale.hasUnit() && kind != UnitKind.NONE && !isUnlimited(text)) {
      decimal(name, text, "a number, alone or with a unit; the units are " + Durations.UNITS);
    }
    return number(name, text);
  }

  public static double time(String name, String text, TimeScale scale) {
    return number(name, text, scale, UnitKind.TIME);
  }

  static @Nullable Double withUnit(String name, String text, TimeScale scale, UnitKind kind) {
    try {
      return kind.read(text.strip(), scale);
    } catch (BadInput e) {
      throw new BadInput(name + ": " + e.getMessage());
    }
  }

  public static long whole(String name, String text, long min, long max) {
    if (isUnlimited(text)) {
      return max;
    }
    BigDecimal value = decimal(name, text, "a whole number");
    if (value.compareTo(BigDecimal.valueOf(min)) < 0) {
      throw refused(name, text, "at least " + min);
    }
    if (value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw refused(name, text, "at most " + max);
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw refused(name, text, "a whole number");
    }
    return value.longValue();
  }

  public static boolean flag(String name, String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw refused(name, text, "true or false");
    };
  }

  public static <E extends Enum<?>> E choice(String name, String text, E[] choices) {
    List<String> names = new ArrayList<>();
    E match = null;
    for (E choice : choices) {
      names.add(choice.name());
      if (choice.name().equals(text.strip())
          || (match == null && choice.name().equalsIgnoreCase(text.strip()))) {
        match = choice;
      }
    }
    if (match == null) {
      throw refused(name, text, "one of " + Words.list(names));
    }
    return match;
  }

  /** The items of a list, written with commas, semicolons or spaces, in brackets or not. */
  public static List<String> items(String text) {
    String bare = text.strip().replaceAll("^[\\[{(]|[]})]$", "").strip();
    return bare.isEmpty() ? List.of() : List.of(bare.split("\\s*[,;]\\s*|\\s+", -1));
  }

  public static BadInput refused(String name, String text, String rule) {
    return new BadInput(name + " is set to \"" + text + "\", but must be " + rule);
  }

  private static boolean isUnlimited(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return word.equals("unlimited") || word.equals("inf") || word.equals("infinity");
  }

  private static BigDecimal decimal(String name, String text, String rule) {
    try {
      return new BigDecimal(text.strip().replace("_", ""));
    } catch (NumberFormatException e) {
      throw refused(name, text, rule);
    }
  }

  /** A value given from Java, as the command line would have it. */
  public static String text(Object value) {
    if (value instanceof Double number) {
      return Words.number(number);
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof double[] numbers) {
      return Arrays.toString(numbers);
    } else if (value instanceof int[] numbers) {
      return Arrays.toString(numbers);
    }
    return value.toString();
  }
}
