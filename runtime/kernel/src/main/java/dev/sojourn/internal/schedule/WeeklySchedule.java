package dev.sojourn.internal.schedule;

import dev.sojourn.internal.time.TimeScale;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A value for each minute of the week, as a clock on the wall shows it, and 0 on holidays. The
 * place of a span is its end, in seconds since the epoch.
 */
final class WeeklySchedule implements Schedule {
  static final int DAY = 24 * 60;
  static final int WEEK = 7 * DAY;

  private final TimeScale scale;

  /**
   * The minutes of the week at which a day begins or the value changes, and then the week's end.
   */
  private final int[] starts;

  private final double[] values;
  private final double mean;

  WeeklySchedule(double[] byMinute, TimeScale scale) {
    this.scale = scale;
    starts =
        IntStream.rangeClosed(0, WEEK)
            .filter(minute -> minute % DAY == 0 || byMinute[minute] != byMinute[minute - 1])
            .toArray();
    values = Arrays.stream(starts, 0, starts.length - 1).mapToDouble(at -> byMinute[at]).toArray();
    mean = Arrays.stream(byMinute).sum() / WEEK;
  }

  @Override
  public Span first() {
    return from(scale.origin().getEpochSecond());
  }

  @Override
  public Span after(Span span) {
    return from(span.place());
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double maxFrom(Span span) {
    return Arrays.stream(values).max().orElse(0);
  }

  /** A value that never changes has spans of a week or so. */
  private Span from(long start) {
    ZoneRules rules = scale.dateTime(0).getZone().getRules();
    double value = valueAt(wallClock(start, rules));
    long end = start;
    do {
      end = nextBoundary(end, rules);
    } while (valueAt(wallClock(end, rules)) == value && end - start < 60L * WEEK);
    return new Span(end, value, scale.time(Instant.ofEpochSecond(end)));
  }

  private long nextBoundary(long second, ZoneRules rules) {
    LocalDateTime wall = wallClock(second, rules);
    int minute = minuteOfWeek(wall);
    long next = second - wall.getSecond() + 60L * (starts[index(minute) + 1] - minute);
    ZoneOffsetTransition change = rules.nextTransition(Instant.ofEpochSecond(second));
    return change == null ? next : Math.min(next, change.toEpochSecond());
  }

  private double valueAt(LocalDateTime wall) {
    return scale.holidays().contains(wall.toLocalDate()) ? 0 : values[index(minuteOfWeek(wall))];
  }

  private int index(int minute) {
    int found = Arrays.binarySearch(starts, minute);
    return found >= 0 ? found : -found - 2;
  }

  private static LocalDateTime wallClock(long second, ZoneRules rules) {
    return LocalDateTime.ofEpochSecond(second, 0, rules.getOffset(Instant.ofEpochSecond(second)));
  }

  private static int minuteOfWeek(LocalDateTime wall) {
    return (wall.getDayOfWeek().getValue() - 1) * DAY + 60 * wall.getHour() + wall.getMinute();
  }
}
