package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.time.TimeScale;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as the report words them. */
final class Phrases {
  private static final int MOST_DIGITS = 7;
  private static final double SMALLEST_PLAIN = 1e-6;

  private Phrases() {}

  static String count(long count) {
    return count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A heading with its unit, if it has one. */
  static String titled(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  static String time(double time, TimeScale scale) {
    return (time >= 10_000 && time < 1e15 ? count(Math.round(time)) : Digits.of(time, 4))
        + scale.suffix(time);
  }

  /** A value, to the place of the second digit of an estimate's half-width. */
  static String within(double value, Estimate estimate) {
    double half = estimate.halfWidth();
    double size = Math.abs(value);
    if (value == 0) {
      return "0";
    }
    if (!(half > 0
        && size < 1e15
        && half > size * Math.pow(10, -MOST_DIGITS)
        && Double.isFinite(half))) {
      return Digits.of(value, half > 0 ? MOST_DIGITS : 6);
    }
    int places = Math.max(0, 1 - (int) Math.floor(Math.log10(half)));
    if (Math.max(Math.abs(estimate.mean()), half) < SMALLEST_PLAIN) {
      int decimals = Math.max(0, places + (int) Math.floor(Math.log10(size)));
      return String.format(Locale.ROOT, "%." + decimals + "e", value).replace("e-0", "e-");
    }
    return String.format(Locale.ROOT, "%,." + places + "f", value);
  }

  static String mean(Estimate estimate) {
    return Double.isNaN(estimate.mean()) ? "no data" : within(estimate.mean(), estimate);
  }

  /** Whether it is of something never seen, which has only an upper bound. */
  static boolean isBound(Estimate estimate) {
    return estimate.details().containsKey(SmallCounts.UPPER_BOUND);
  }

  /** Such as "± 0.021"; empty when there is no interval. */
  static String margin(Estimate estimate) {
    Double bound = estimate.details().get(SmallCounts.UPPER_BOUND);
    if (bound != null) {
      return "< " + Digits.of(bound, 2);
    }
    return Double.isNaN(estimate.halfWidth()) ? "" : "± " + within(estimate.halfWidth(), estimate);
  }

  static String both(@Nullable Estimate estimate) {
    if (estimate == null) {
      return "";
    }
    return isBound(estimate)
        ? margin(estimate)
        : estimate.halfWidth() > 0 ? mean(estimate) + " " + margin(estimate) : mean(estimate);
  }
}
