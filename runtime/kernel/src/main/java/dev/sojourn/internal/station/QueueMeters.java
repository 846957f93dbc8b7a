package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The counts of a node, or of one class of entities at it, and the sums behind their metrics. */
class QueueMeters {
  private static final int WAIT = 0;
  private static final int SOJOURN = 1;
  private static final int SIZE = 2;
  private static final int WAITING = 3;

  int waiting;

  /** The size less those who wait, so that most events change only one count. */
  int pastLine;

  long arrivals;

  // The area under a count is count * now + offset, so a count that stays put needs no work.
  private double pastLineOffset;
  private double waitingOffset;
  private double waitSum;
  private double sojournSum;
  private long starts;
  private long departures;

  /** Each is a start and a departure, beyond those counted above. */
  private long turnovers;

  private @Nullable DoubleConsumer @Nullable [] taps;

  long drops;
  long reneges;

  final int size() {
    return waiting + pastLine;
  }

  /** Changes the numbers in line and past it. The JIT folds the tests where these are constants. */
  final void change(int waitingBy, int pastLineBy, double now) {
    if (waitingBy != 0) {
      waiting += waitingBy;
      waitingOffset -= times(waitingBy, now);
    }
    if (pastLineBy != 0) {
      pastLine += pastLineBy;
      pastLineOffset -= times(pastLineBy, now);
    }
    if (taps != null) {
      tap(SIZE, size());
      tap(WAITING, waiting);
    }
  }

  static double times(int count, double value) {
    return count == 1 ? value : count == -1 ? -value : count * value;
  }

  /** An entity leaves after service, and one that has waited begins its first on that server. */
  final void turnOver(double sojourn, double wait, double now) {
    waiting--;
    waitingOffset += now;
    turnovers++;
    sojournSum += sojourn;
    waitSum += wait;
    if (taps != null) {
      tap(SIZE, size());
      tap(WAITING, waiting);
      tap(SOJOURN, sojourn);
      tap(WAIT, wait);
    }
  }

  /** An entity's first service starts. */
  final void started(double wait) {
    starts++;
    waitSum += wait;
    tap(WAIT, wait);
  }

  /** An entity leaves after service. */
  final void departed(double sojourn) {
    departures++;
    sojournSum += sojourn;
    tap(SOJOURN, sojourn);
  }

  final void addMeters(
      List<Meter> meters, ComponentPath path, DoubleSupplier busy, DoubleSupplier available) {
    Kernel kernel = path.kernel();
    DoubleSupplier time = kernel::now;
    DoubleSupplier arrived = () -> (double) arrivals;
    DoubleSupplier departed = () -> (double) (departures + turnovers);
    DoubleSupplier dropped = () -> (double) drops;
    meters.add(Meter.count(path.nameOf("arrivals"), arrived));
    meters.add(Meter.count(path.nameOf("departures"), departed));
    meters.add(Meter.count(path.nameOf("drops"), dropped));
    meters.add(Meter.count(path.nameOf("reneges"), () -> (double) reneges));
    meters.add(new Meter(path.nameOf("loss"), Meter.Kind.PROPORTION, dropped, arrived, null));
    meters.add(new Meter(path.nameOf("throughput"), Meter.Kind.RATE, departed, time, null));
    meters.add(
        tappable(path.nameOf("wait"), WAIT, () -> waitSum, () -> (double) (starts + turnovers)));
    meters.add(tappable(path.nameOf("sojourn"), SOJOURN, () -> sojournSum, departed));
    DoubleSupplier area = () -> size() * kernel.now() + (waitingOffset + pastLineOffset);
    meters.add(tappable(path.nameOf("size"), SIZE, area, time));
    DoubleSupplier lineArea = () -> waiting * kernel.now() + waitingOffset;
    meters.add(tappable(path.nameOf("waiting"), WAITING, lineArea, time));
    meters.add(
        new Meter(path.nameOf("utilization"), Meter.Kind.TIME_AVERAGE, busy, available, null));
  }

  private Meter tappable(String name, int metric, DoubleSupplier sum, DoubleSupplier weight) {
    return new Meter(
        name,
        metric < SIZE ? Meter.Kind.MEAN : Meter.Kind.TIME_AVERAGE,
        sum,
        weight,
        to -> {
          if (taps == null) {
            taps = new DoubleConsumer[WAITING + 1];
          }
          taps[metric] = to;
          if (metric >= SIZE) {
            to.accept(metric == SIZE ? size() : waiting);
          }
        });
  }

  private void tap(int metric, double value) {
    DoubleConsumer tap = taps == null ? null : taps[metric];
    if (tap != null) {
      tap.accept(value);
    }
  }
}
