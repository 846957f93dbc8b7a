package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.internal.experiment.measure.MeterReader;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.kernel.Clock;
import java.util.ArrayList;
import java.util.List;

/**
 * Readings of a run at equal intervals after its warm-up. When they are too many, every other one
 * is forgotten, so memory does not grow with the run.
 */
final class Slots {
  /** Ten times a power of two, so that 10, 20 or 40 batches are equal. */
  static final int MOST = 640;

  private final List<double[]> readings = new ArrayList<>();
  private final double start;
  private final double until;
  private final double firstSpan;
  private double span;

  /** With no horizon, the first slots are very short, and double until the run ends. */
  Slots(double start, double until, double[] atStart) {
    this.start = start;
    this.until = until;
    firstSpan = until < Clock.NEVER ? until - start : Math.max(0x1p-30, start * 0x1p-30);
    span = firstSpan;
    readings.add(atStart);
  }

  int size() {
    return readings.size() - 1;
  }

  double width() {
    return span / MOST;
  }

  /** How many times the first horizon the slots cover once they are full. */
  double horizons() {
    return span / firstSpan;
  }

  /** The time at which so many slots are over. */
  double end(int slots) {
    double horizons = horizons() * slots / MOST;
    return horizons == 1 && until < Clock.NEVER ? until : start + firstSpan * horizons;
  }

  void add(double[] reading) {
    readings.add(reading);
  }

  /** Replaces the last reading by one taken after the end handlers, or at an earlier stop. */
  void close(double[] reading) {
    if (size() > 0) {
      readings.remove(size());
    }
    readings.add(reading);
  }

  /** Joins neighbours, to make room for as long again. */
  void halve() {
    for (int i = 1; i < readings.size(); i++) {
      readings.remove(i);
    }
    span *= 2;
  }

  Pairs pairs(int metric) {
    return Pairs.between(readings, metric);
  }

  /** The growth of one of the sums over all the slots. */
  double total(int place) {
    return readings.get(size())[place] - readings.get(0)[place];
  }

  /** Gives the earlier readings the metrics that have been made since. */
  void pad(MeterReader reader) {
    for (int i = 0; i < readings.size(); i++) {
      readings.set(i, reader.padded(readings.get(i), end(i)));
    }
  }
}
