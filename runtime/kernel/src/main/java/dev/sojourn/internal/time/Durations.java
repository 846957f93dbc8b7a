package dev.sojourn.internal.time;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lengths of time with units, such as {@code 90s} and {@code 1h30min}. */
public final class Durations {
  public static final String UNITS = "ns, us, ms, s, min, h, d and w";

  private static final Map<String, Long> NANOS =
      Map.of(
          "ns", 1L,
          "us", 1_000L,
          "ms", 1_000_000L,
          "s", 1_000_000_000L,
          "min", 60_000_000_000L,
          "h", 3_600_000_000_000L,
          "d", 86_400_000_000_000L,
          "w", 604_800_000_000_000L);

  private static final Pattern PART =
      Pattern.compile(
          "\\G\\s*+((?:\\d[\\d_]*+(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?) ?(\\p{L}++)");

  private Durations() {}

  static String symbol(long nanos) {
    for (Map.Entry<String, Long> unit : NANOS.entrySet()) {
      if (unit.getValue() == nanos) {
        return unit.getKey();
      }
    }
    throw new IllegalArgumentException(nanos + " ns is no unit");
  }

  /** The exact number of nanoseconds; null if the text is no duration. */
  public static @Nullable BigDecimal nanos(String text) {
    boolean negative = text.startsWith("-");
    String size = negative || text.startsWith("+") ? text.substring(1) : text;
    BigDecimal sum = BigDecimal.ZERO;
    int end = -1;
    for (Matcher part = PART.matcher(size); part.find(); end = part.end()) {
      Long unit = NANOS.get(part.group(2).replace('\u00b5', 'u'));
      if (unit == null) {
        return null;
      }
      sum = sum.add(new BigDecimal(part.group(1).replace("_", "")).multiply(new BigDecimal(unit)));
    }
    return end != size.length() ? null : negative ? sum.negate() : sum;
  }
}
