package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * A value that changes by the clock and then repeats, written "3 for 480, 1 for 960". A last span
 * "for inf" never ends, and then nothing repeats.
 */
public final class Schedule {
  private static final BigDecimal UNLIMITED = BigDecimal.valueOf(Integer.MAX_VALUE);

  private final List<Double> values = new ArrayList<>();
  private final List<BigDecimal> ends = new ArrayList<>();

  /** Whether the last value holds for ever, and so has no end. */
  private boolean settles;

  private Schedule() {}

  /** Reads a schedule; {@code whole} asks for whole values, as for a number of servers. */
  public static Schedule parse(String text, boolean whole) {
    Schedule schedule = new Schedule();
    BigDecimal end = BigDecimal.ZERO;
    for (String entry : text.split("[,;]", -1)) {
      String[] words = entry.strip().split("\\s+", -1);
      if (words.length != 3 || !words[1].equals("for")) {
        throw refused(entry, "must be VALUE for DURATION, as in \"3 for 480, 1 for 960\"");
      }
      if (schedule.settles) {
        throw refused(entry, "is never reached; only the last entry can be \"for inf\"");
      }
      boolean isUnlimited = whole && isInfinite(words[0]);
      schedule.settles = isInfinite(words[2]);
      BigDecimal value = isUnlimited ? UNLIMITED : number(words[0], entry);
      BigDecimal duration = schedule.settles ? BigDecimal.ONE : number(words[2], entry);
      if (value.signum() < 0 || duration.doubleValue() <= 0) {
        throw refused(entry, "needs a value of 0 or more and a duration above 0");
      }
      if (whole
          && !isUnlimited
          && (value.stripTrailingZeros().scale() > 0 || value.doubleValue() > 2e9)) {
        throw refused(entry, "needs a whole number before \"for\"");
      }
      end = end.add(duration);
      schedule.values.add(value.doubleValue());
      schedule.ends.add(end);
    }
    return schedule;
  }

  /** Reads the schedule that an attribute of {@code path} is set to. */
  public static Schedule of(ComponentPath path, String attribute, String declared, boolean whole) {
    try {
      return parse(path.settings().text(attribute, declared), whole);
    } catch (BadInput e) {
      throw new BadInput(path.nameOf(attribute) + ": " + e.getMessage());
    }
  }

  /** The value during a span, counted from 0 through all repeats. */
  public double value(long span) {
    return values.get((int) (span % values.size()));
  }

  /** When a span ends, counted in decimal. */
  public double end(long span) {
    if (settles && span >= ends.size() - 1) {
      return Clock.NEVER;
    }
    return period()
        .multiply(BigDecimal.valueOf(span / ends.size()))
        .add(ends.get((int) (span % ends.size())))
        .doubleValue();
  }

  /** The time average in the long run. */
  public double mean() {
    if (settles) {
      return values.get(values.size() - 1);
    }
    double area = 0;
    for (int i = 0; i < values.size(); i++) {
      area += value(i) * (end(i) - (i == 0 ? 0 : end(i - 1)));
    }
    return area / period().doubleValue();
  }

  public double max() {
    return maxFrom(0);
  }

  /** The greatest value of a span and all that follow it. */
  double maxFrom(long span) {
    return Collections.max(values.subList(settles ? (int) span : 0, values.size()));
  }

  private static boolean isInfinite(String word) {
    return List.of("inf", "infinity", "unlimited").contains(word.toLowerCase(Locale.ROOT));
  }

  private BigDecimal period() {
    return ends.get(ends.size() - 1);
  }

  private static BigDecimal number(String word, String entry) {
    try {
      BigDecimal number = new BigDecimal(word.replace("_", ""));
      if (Math.abs(number.precision() - number.scale()) < 300) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw refused(entry, "has \"" + word + "\" where a number belongs");
    }
    throw refused(entry, "has a number beyond the range of 1e-300 to 1e300");
  }

  private static BadInput refused(String entry, String rule) {
    return new BadInput("the schedule entry \"" + entry.strip() + "\" " + rule);
  }
}
