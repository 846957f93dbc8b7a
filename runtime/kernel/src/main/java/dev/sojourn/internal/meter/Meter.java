package dev.sojourn.internal.meter;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One metric, as two running sums since time zero. Its value over any window is the ratio of their
 * increments, so warm-up, batches and cycles are all differences of readings. Reading changes
 * nothing.
 *
 * @param denominator absent for a count and for a final value
 * @param tap hands a consumer every later observation; for a time average, the present value and
 *     then each new one. There is room for one consumer.
 */
public record Meter(
    String name,
    Kind kind,
    DoubleSupplier numerator,
    @Nullable DoubleSupplier denominator,
    @Nullable Consumer<DoubleConsumer> tap) {

  /** What the two sums are. */
  public enum Kind {
    /** A number of events. */
    COUNT,
    /** Events over time. */
    RATE,
    /** Some events over all of them, such as a loss. */
    PROPORTION,
    /** A sum of observations over their number. */
    MEAN,
    /** An area over time, or over another area. */
    TIME_AVERAGE,
    /** Not a sum: a value to read once, after the replication has finished. NaN is no value. */
    FINAL
  }

  public static Meter count(String name, DoubleSupplier count) {
    return new Meter(name, Kind.COUNT, count, null, null);
  }

  public static Meter result(String name, DoubleSupplier value) {
    return new Meter(name, Kind.FINAL, value, null, null);
  }
}
