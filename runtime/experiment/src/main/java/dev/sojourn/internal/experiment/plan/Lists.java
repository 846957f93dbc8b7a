package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.time.Durations;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the lists and ranges that options take, and writes values as a parameter reads them. */
public final class Lists {
  private static final int MOST_DIGITS = 400;
  private static final Pattern BEFORE_VALUE = Pattern.compile("([^=]*=)?\\s*");

  /** One entry of a schedule. */
  private static final Pattern SPAN = Pattern.compile("[^\\s'\";]+\\s+(for|on)\\s[^;]*");

  /** It starts as a number does and has a colon, but is no roster and no date. */
  private static final Pattern RANGE =
      Pattern.compile("(?!.*\\s(for|on)\\s|\\d{4}-\\d\\d-)(?=[-+.:\\d]).*:.*");

  private Lists() {}

  /** The items of {@code a,b,c}, without the quotes around any of them. */
  public static List<String> split(String text) {
    return quoted(text).stream().map(Lists::unquoted).toList();
  }

  /** The settings of {@code A=X,B=Y}, where a value may be in quotes. */
  public static Map<String, String> settings(String option, String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String item : split(text)) {
      int equals = item.indexOf('=');
      if (equals < 1) {
        throw Values.refused(
            option,
            item,
            "a name, an equals sign and a value, as in link.servers=2,link.rate=0.5; put a value"
                + " that has commas in quotes, as in desk.shifts=\"1 for 720, 2 for 720\"");
      }
      settings.put(item.substring(0, equals).strip(), unquoted(item.substring(equals + 1).strip()));
    }
    return settings;
  }

  /** The values of {@code a,b,c}, where any item may be a range {@code from:to:step}. */
  public static List<String> sweep(String name, String text) {
    List<String> items = quoted(text);
    if (items.size() > 1 && items.stream().allMatch(item -> SPAN.matcher(item).matches())) {
      throw refused(
          name,
          text,
          "could be one schedule or "
              + items.size()
              + "; put each schedule in quotes, as in \""
              + text
              + "\" for one, or \""
              + String.join("\",\"", items)
              + "\" for a point each");
    }
    List<String> values = new ArrayList<>();
    for (String item : items) {
      if (item.isEmpty()) {
        throw refused(name, text, "has an empty value; write a,b,c or from:to:step");
      }
      if (RANGE.matcher(item).matches()) {
        addRange(name, item, values);
      } else {
        values.add(unquoted(item));
      }
    }
    return values;
  }

  /** Splits at the commas that are outside brackets and quotes, so that a law stays whole. */
  private static List<String> quoted(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // An apostrophe within a word, as in a file's name, opens nothing.
      if (isQuote(c) && (depth > 0 || BEFORE_VALUE.matcher(text).region(from, i).matches())) {
        i = text.indexOf(c, i + 1);
        if (i < 0) {
          throw new BadInput("the list " + text + " opens a quote, " + c + ", and never closes it");
        }
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        items.add(text.substring(from, i).strip());
        from = i + 1;
      }
    }
    items.add(text.substring(from).strip());
    return items;
  }

  private static String unquoted(String item) {
    int last = item.length() - 1;
    return last > 0 && isQuote(item.charAt(0)) && item.indexOf(item.charAt(0), 1) == last
        ? item.substring(1, last)
        : item;
  }

  private static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }

  private static void addRange(String name, String text, List<String> values) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw refused(name, text, "is not a range; write from:to:step, as in 0.5:0.9:0.1");
    }
    String unit = sharedUnit(parts);
    BigDecimal from = decimal(name, text, parts[0]);
    BigDecimal span = decimal(name, text, parts[1]).subtract(from);
    BigDecimal step = decimal(name, text, parts[2]);
    if (step.signum() == 0 || span.signum() == -step.signum()) {
      throw refused(
          name,
          text,
          "never reaches its end; in from:to:step, the step must lead from"
              + " the first number towards the second");
    }
    double count = span.divide(step, 0, RoundingMode.FLOOR).doubleValue() + 1;
    Sweep.requireFew(values.size() + count);
    for (int i = 0; i < count; i++) {
      values.add(
          from.add(step.multiply(BigDecimal.valueOf(i))).stripTrailingZeros().toPlainString()
              + unit);
    }
  }

  /** Takes the units off the parts of a range. Lengths of time in several units become seconds. */
  private static String sharedUnit(String[] parts) {
    String unit = parts[2].strip().replaceFirst("^[-+]?[\\d_.]+([eE][-+]?\\d+)?", "");
    if (!unit.isEmpty()
        && Arrays.stream(parts)
            .allMatch(part -> part.strip().matches("0|[-+\\d_.]+" + Pattern.quote(unit)))) {
      Arrays.setAll(parts, i -> parts[i].replace(unit, ""));
      return unit;
    }
    String[] seconds = new String[parts.length];
    for (int i = 0; i < parts.length; i++) {
      BigDecimal nanos = unit.isEmpty() ? null : Durations.nanos(parts[i].strip());
      if (nanos == null) {
        return "";
      }
      seconds[i] = nanos.movePointLeft(9).toString();
    }
    Arrays.setAll(parts, i -> seconds[i]);
    return "s";
  }

  private static BigDecimal decimal(String name, String range, String part) {
    BigDecimal value;
    try {
      value = new BigDecimal(part.strip().replace("_", ""));
    } catch (NumberFormatException e) {
      throw refused(
          name,
          range,
          "holds \"" + part + "\", but from:to:step takes three numbers, all with units or none");
    }
    if (Math.abs((long) value.scale()) > MOST_DIGITS) {
      throw refused(name, range, "holds \"" + part + "\", which is outside the range of a double");
    }
    return value;
  }

  private static BadInput refused(String name, String text, String why) {
    return new BadInput("the sweep " + name + "=" + text + " " + why);
  }
}
