package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the lists and ranges that options take, and writes values as a parameter reads them. */
public final class Lists {
  private static final int MOST_DIGITS = 400;

  private Lists() {}

  /** Splits at the commas that are outside brackets and quotes, so that a law stays whole. */
  public static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int from = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'' && depth > 0) {
        quoted = !quoted;
      } else if (!quoted && "([{".indexOf(c) >= 0) {
        depth++;
      } else if (!quoted && ")]}".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        items.add(text.substring(from, i).strip());
        from = i + 1;
      }
    }
    items.add(text.substring(from).strip());
    return items;
  }

  /** The values of {@code a,b,c}, where any item may be a range {@code from:to:step}. */
  public static List<String> sweep(String name, String text) {
    List<String> values = new ArrayList<>();
    for (String item : split(text)) {
      if (item.isEmpty()) {
        throw refused(name, text, "has an empty value; write a,b,c or from:to:step");
      }
      if (item.indexOf(':') >= 0 && "+-.:0123456789".indexOf(item.charAt(0)) >= 0) {
        addRange(name, item, values);
      } else {
        values.add(item);
      }
    }
    return values;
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

  private static void addRange(String name, String text, List<String> values) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw refused(name, text, "is not a range; write from:to:step, as in 0.5:0.9:0.1");
    }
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
          from.add(step.multiply(BigDecimal.valueOf(i))).stripTrailingZeros().toPlainString());
    }
  }

  private static BigDecimal decimal(String name, String range, String part) {
    BigDecimal value;
    try {
      value = new BigDecimal(part.strip().replace("_", ""));
    } catch (NumberFormatException e) {
      throw refused(name, range, "holds \"" + part + "\", but from:to:step takes three numbers");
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
