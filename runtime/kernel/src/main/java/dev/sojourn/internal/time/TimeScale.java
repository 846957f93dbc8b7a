package dev.sojourn.internal.time;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The unit of a model's clock, and the date at which it reads 0. Either may be absent. */
public final class TimeScale implements Serializable, Shared {
  /** Times are bare numbers. */
  public static final TimeScale NONE = new TimeScale(null, null, null, Set.of(), "");

  private static final long serialVersionUID = 1L;
  private static final String ADD_UNIT = "add one, as in @Model(unit = TimeUnit.MINUTES)";

  private final @Nullable TimeUnit unit;
  private final @Nullable ZoneId zone;
  private final @Nullable Instant start;
  private final TreeSet<LocalDate> holidays;
  private final String open;

  private TimeScale(
      @Nullable TimeUnit unit,
      @Nullable ZoneId zone,
      @Nullable Instant start,
      Set<LocalDate> holidays,
      String open) {
    this.open = open;
    this.unit = unit;
    this.zone = zone;
    this.start = start;
    this.holidays = new TreeSet<>(holidays);
  }

  public static TimeScale of(TimeUnit unit) {
    return new TimeScale(unit, null, null, Set.of(), "");
  }

  /** The same in a zone, such as "Europe/Paris". Call it before {@link #from}. */
  public TimeScale in(String zoneName) {
    requireUnit("a zone");
    try {
      return new TimeScale(unit, ZoneId.of(zoneName), start, holidays, open);
    } catch (DateTimeException e) {
      throw new BadInput(
          "no time zone is named \"" + zoneName + "\"; write it like Europe/Paris, UTC or +01:00");
    }
  }

  /** The same with time 0 at a date. */
  public TimeScale from(String date) {
    requireUnit("a start");
    return new TimeScale(unit, zone, instant(date), holidays, open);
  }

  public TimeScale withHolidays(String... dates) {
    TreeSet<LocalDate> days = new TreeSet<>();
    for (String date : dates) {
      requireStart("a holiday");
      try {
        days.add(LocalDate.parse(date.strip()));
      } catch (DateTimeException e) {
        throw new BadInput("the holiday \"" + date + "\" is no date; write it like 2027-01-06");
      }
    }
    return new TimeScale(unit, zone, start, days, open);
  }

  /** The same with opening hours, as the text of a schedule. */
  public TimeScale openAt(String hours) {
    return new TimeScale(unit, zone, start, holidays, hours);
  }

  /** Empty if the model names no opening hours. */
  public String open() {
    return open;
  }

  public boolean hasUnit() {
    return unit != null;
  }

  public boolean hasStart() {
    return start != null;
  }

  /** Such as "min"; empty if there is no unit. */
  public String symbol() {
    return unit == null ? "" : Durations.symbol(unitNanos());
  }

  /** Such as "minutes"; empty if there is no unit. */
  public String unitName() {
    return unit == null ? "" : unit.name().toLowerCase(Locale.ROOT);
  }

  /** The zone of dates that name none; UTC unless the model says otherwise. */
  public ZoneId zone() {
    return zone == null ? ZoneOffset.UTC : zone;
  }

  /** Time 0. With no start it is a Monday at midnight, so that a week has its days. */
  public Instant origin() {
    return start == null
        ? LocalDate.of(2001, 1, 1).atStartOfDay(ZoneOffset.UTC).toInstant()
        : start;
  }

  public Set<LocalDate> holidays() {
    return Collections.unmodifiableSet(holidays);
  }

  /** The length of one unit; a second if there is none. */
  public long unitNanos() {
    return unit == null ? 1_000_000_000 : unit.toNanos(1);
  }

  /** A length of time in the model's unit; in seconds if there is none. */
  public double fromSeconds(double seconds) {
    long nanos = unitNanos();
    return nanos >= 1_000_000_000 ? seconds / (nanos / 1e9) : seconds * (1e9 / nanos);
  }

  /** The simulated time of an instant. */
  public double time(Instant instant) {
    Duration since = Duration.between(origin(), instant);
    return inUnits(
            BigDecimal.valueOf(since.getSeconds())
                .movePointRight(9)
                .add(BigDecimal.valueOf(since.getNano())))
        .doubleValue();
  }

  /** The date of a simulated time. Digits that are only the rounding of a double are dropped. */
  public ZonedDateTime dateTime(double time) {
    BigDecimal[] seconds =
        BigDecimal.valueOf(time)
            .multiply(BigDecimal.valueOf(unitNanos()))
            .round(new MathContext(15))
            .setScale(0, RoundingMode.HALF_EVEN)
            .divideAndRemainder(BigDecimal.valueOf(1_000_000_000));
    return origin()
        .plusSeconds(seconds[0].longValueExact())
        .plusNanos(seconds[1].longValue())
        .atZone(start == null ? ZoneOffset.UTC : zone());
  }

  /** Such as "minutes from Mon 2027-01-04 00:00, Europe/Paris"; empty if there is no unit. */
  public String caption() {
    return start == null ? unitName() : unitName() + " from " + date(0) + ", " + zoneName();
  }

  public String zoneName() {
    return zone == null ? "UTC" : zone.getId();
  }

  /** What follows the number of an instant: its unit, and its date in brackets. */
  public String suffix(double time) {
    return (unit == null ? "" : " " + symbol()) + (isDated(time) ? " (" + date(time) + ")" : "");
  }

  /** An instant for a message, as in "510 min (Mon 2027-01-04 08:30)". */
  public String show(double time) {
    return Words.number(time) + suffix(time);
  }

  /** A time for a person to read, as in "Mon 2027-01-04 08:30"; empty if it has no date. */
  public String date(double time) {
    if (!isDated(time)) {
      return "";
    }
    ZonedDateTime at = dateTime(time).truncatedTo(ChronoUnit.SECONDS);
    return at.format(DateTimeFormatter.ofPattern("EEE uuuu-MM-dd ", Locale.US)) + at.toLocalTime();
  }

  /** The same for a program to read, in ISO 8601 with the offset. */
  public String timestamp(double time) {
    return isDated(time) ? dateTime(time).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME) : "";
  }

  /** Whether there is a start, and the time is within the years that java.time can count. */
  public boolean isDated(double time) {
    return start != null && Math.abs(time) * unitNanos() < 1e25;
  }

  /** A duration such as {@code 90s} in the model's unit; null if the text is none. */
  public @Nullable BigDecimal duration(String text) {
    boolean hasLetter = startsAsNumber(text) && Character.isLetter(text.charAt(text.length() - 1));
    BigDecimal nanos = hasLetter ? Durations.nanos(text) : null;
    if (nanos == null) {
      return null;
    }
    requireUnit('"' + text + '"');
    return inUnits(nanos);
  }

  /** A rate such as {@code 20/h}, for each of the model's units; null if the text is none. */
  public @Nullable BigDecimal rate(String text) {
    int slash = text.indexOf('/');
    if (slash < 0 || !startsAsNumber(text)) {
      return null;
    }
    String per = text.substring(slash + 1).strip();
    BigDecimal count = Durations.nanos(text.substring(0, slash).strip() + "ns");
    BigDecimal nanos = Durations.nanos(startsAsNumber(per) ? per : "1" + per);
    if (count == null || nanos == null || nanos.signum() <= 0) {
      return null;
    }
    requireUnit('"' + text + '"');
    return count.multiply(BigDecimal.valueOf(unitNanos())).divide(nanos, MathContext.DECIMAL128);
  }

  /** A duration, or a date as the time since the start; null if the text is neither. */
  public @Nullable Double time(String text) {
    if (text.length() >= 10
        && text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && startsAsNumber(text)) {
      requireStart("the date \"" + text + '"');
      double time = time(instant(text));
      if (time < 0) {
        throw new BadInput("the date \"" + text + "\" is before the model's start, " + date(0));
      }
      return time;
    }
    BigDecimal duration = duration(text);
    return duration == null ? null : duration.doubleValue();
  }

  /** Refuses something that means nothing on a clock with no unit. */
  public void requireUnit(String what) {
    if (unit == null) {
      throw new BadInput(what + " needs a unit of time, and the model has none; " + ADD_UNIT);
    }
  }

  public void requireStart(String what) {
    if (start == null) {
      throw new BadInput(
          what
              + " needs the date at which the model starts; give it, as in @Model(unit ="
              + " TimeUnit.MINUTES, start = \"2027-01-04T00:00\")");
    }
  }

  private BigDecimal inUnits(BigDecimal nanos) {
    return nanos.divide(BigDecimal.valueOf(unitNanos()), MathContext.DECIMAL128);
  }

  private Instant instant(String text) {
    String iso = text.strip().replace(' ', 'T');
    try {
      if (iso.indexOf('T') < 0) {
        return LocalDate.parse(iso).atStartOfDay(zone()).toInstant();
      } else if (iso.matches(".*T.*[-+Z].*")) {
        return OffsetDateTime.parse(iso).toInstant();
      }
      LocalDateTime local = LocalDateTime.parse(iso);
      if (zone().getRules().getValidOffsets(local).isEmpty()) {
        throw new BadInput(
            "\"" + text + "\" does not exist in " + zone() + ", whose clocks skip that hour");
      }
      return local.atZone(zone()).toInstant();
    } catch (DateTimeException e) {
      throw new BadInput(
          "\"" + text + "\" is no date; write it like 2027-01-04 or 2027-01-04T08:30");
    }
  }

  private static boolean startsAsNumber(String text) {
    return !text.isEmpty() && "+-.0123456789".indexOf(text.charAt(0)) >= 0;
  }
}
