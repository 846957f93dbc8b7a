package dev.sojourn.internal.schedule;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.random.syntax.Signature;
import dev.sojourn.internal.random.syntax.Term;
import dev.sojourn.internal.random.syntax.TermParser;
import dev.sojourn.internal.time.Durations;
import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.internal.time.UnitKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a schedule in any of its forms: "3 for 8h, 1 for 16h", "2 on Mon-Fri 06:00-22:00; 1 on Sat"
 * or "file('profile.csv', each=1h)". Every fault is a {@link BadInput}.
 */
public final class ScheduleReader {
  private static final Signature FILE =
      new Signature("file('profile.csv', column='calls', each=1h)", 1, "name column each per");

  private final Kind kind;
  private final TimeScale scale;

  /** What the values are. */
  public enum Kind {
    SERVERS,
    RATES,
    /** Open where the value is above 0. A weekly entry may leave its value out. */
    HOURS
  }

  public ScheduleReader(Kind kind, TimeScale scale) {
    this.kind = kind;
    this.scale = scale;
  }

  public Schedule read(String text, Input input) {
    return isFile(text) ? fromFile(text, input).orElseThrow() : written(text);
  }

  /** Checks all that can be checked with no file open, and gives the schedule if it needs none. */
  public Optional<Schedule> check(String text) {
    return isFile(text) ? fromFile(text, null) : Optional.of(written(text));
  }

  private static boolean isFile(String text) {
    return text.strip().startsWith("file");
  }

  private Schedule written(String text) {
    boolean isWeekly = !text.contains(" for ") && (kind == Kind.HOURS || text.contains(" on "));
    return isWeekly ? weekly(text) : cyclic(text);
  }

  private Schedule weekly(String text) {
    scale.requireUnit("a weekly schedule");
    Week week = new Week();
    for (String entry : text.split(";|,(?=\\s*[^\\s,]+\\s+on\\s)", -1)) {
      String[] parts = entry.strip().split("\\s+on\\s+", 2);
      if (parts.length < 2 && kind != Kind.HOURS) {
        throw refused(entry, "must be VALUE on DAYS HOURS, as in \"2 on Mon-Fri 06:00-22:00\"");
      }
      week.add(
          parts.length < 2 ? 1 : value(parts[0], entry), parts[parts.length - 1], entry.strip());
    }
    return week.schedule(scale);
  }

  private Schedule cyclic(String text) {
    List<Double> values = new ArrayList<>();
    List<BigDecimal> ends = new ArrayList<>();
    BigDecimal end = BigDecimal.ZERO;
    for (String entry : text.split("[,;]", -1)) {
      String[] parts = entry.strip().split("\\s+for\\s+", -1);
      if (parts.length != 2) {
        throw refused(
            entry,
            "must be VALUE for DURATION, as in \"3 for 480, 1 for 960\"; a schedule by the week"
                + " has only entries such as \"2 on Mon-Fri 06:00-22:00\"");
      } else if (ends.size() < values.size()) {
        throw refused(entry, "is never reached; only the last entry can be \"for inf\"");
      }
      values.add(value(parts[0], entry));
      if (!isInfinite(parts[1])) {
        end = end.add(duration(parts[1], entry));
        ends.add(end);
      }
    }
    return new CyclicSchedule(List.copyOf(values), List.copyOf(ends));
  }

  private Optional<Schedule> fromFile(String text, @Nullable Input input) {
    TermParser parser = new TermParser(text);
    Term call = parser.parse();
    Map<String, Term> given = FILE.match(call, parser);
    Term name = given.get("name");
    Term column = given.get("column");
    Term each = given.get("each");
    Term per = given.get("per");
    if (!call.word().equals("file") || name == null || each == null) {
      throw parser.fault(1, "give the file's name, and how long each row lasts" + FILE.advice());
    } else if (per != null && kind != Kind.RATES) {
      throw parser.fault(per.column(), "only rates are counted per some time; remove per");
    }
    BigDecimal length = duration(each.word(), "each=" + each.word());
    double divisor = per == null ? 1 : duration(per.word(), "per=" + per.word()).doubleValue();
    if (input == null) {
      return Optional.empty();
    }
    List<Double> values = new ArrayList<>();
    List<BigDecimal> ends = new ArrayList<>();
    for (double value : input.numbers(name.word(), column == null ? "" : column.word())) {
      if (!allows(value)) {
        throw new BadInput(
            name.word()
                + " has "
                + Words.number(value)
                + " as value number "
                + (values.size() + 1)
                + ", but the schedule "
                + rule());
      }
      values.add(value / divisor);
      ends.add(length.multiply(BigDecimal.valueOf(values.size())));
    }
    return Optional.of(new CyclicSchedule(List.copyOf(values), List.copyOf(ends)));
  }

  private double value(String word, String entry) {
    if (kind == Kind.SERVERS && isInfinite(word)) {
      return Integer.MAX_VALUE;
    }
    Double rate = (kind == Kind.RATES ? UnitKind.RATE : UnitKind.NONE).read(word, scale);
    double value = rate == null ? number(word, entry, "").doubleValue() : rate;
    if (!allows(value)) {
      throw refused(entry, rule());
    }
    return value;
  }

  private boolean allows(double value) {
    return value >= 0 && (kind == Kind.SERVERS ? value % 1 == 0 && value <= 2e9 : value < 1e300);
  }

  private String rule() {
    return kind == Kind.SERVERS
        ? "needs a whole number of 0 or more"
        : "needs a value of 0 or more";
  }

  private BigDecimal duration(String word, String entry) {
    BigDecimal withUnit = scale.duration(word);
    String units = scale.hasUnit() ? "; the units are " + Durations.UNITS : "";
    BigDecimal duration = withUnit == null ? number(word, entry, units) : withUnit;
    if (!(duration.doubleValue() > 0)) {
      throw refused(entry, "needs a duration above 0");
    }
    return duration;
  }

  private static boolean isInfinite(String word) {
    return List.of("inf", "infinity", "unlimited").contains(word.toLowerCase(Locale.ROOT));
  }

  private static BigDecimal number(String word, String entry, String advice) {
    try {
      BigDecimal number = new BigDecimal(word.replace("_", ""));
      if (Math.abs(number.precision() - number.scale()) < 300) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw refused(entry, "has \"" + word + "\" where a number belongs" + advice);
    }
    throw refused(entry, "has a number beyond the range of 1e-300 to 1e300");
  }

  static BadInput refused(String entry, String rule) {
    return new BadInput("the schedule entry \"" + entry.strip() + "\" " + rule);
  }
}
