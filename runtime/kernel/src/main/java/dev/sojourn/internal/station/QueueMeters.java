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

  private @Nullable Taps taps;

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
      taps.counts(size(), waiting);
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
      taps.counts(size(), waiting);
      taps.departed(sojourn);
      taps.started(wait);
    }
  }

  /** An entity's first service starts. */
  final void started(double wait) {
    starts++;
    waitSum += wait;
    if (taps != null) {
      taps.started(wait);
    }
  }

  /** An entity leaves after service. */
  final void departed(double sojourn) {
    departures++;
    sojournSum += sojourn;
    if (taps != null) {
      taps.departed(sojourn);
    }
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
    DoubleSupplier begun = () -> (double) (starts + turnovers);
    meters.add(
        new Meter(
            path.nameOf("wait"), Meter.Kind.MEAN, () -> waitSum, begun, to -> taps().wait = to));
    meters.add(
        new Meter(
            path.nameOf("sojourn"),
            Meter.Kind.MEAN,
            () -> sojournSum,
            departed,
            to -> taps().sojourn = to));
    DoubleSupplier area = () -> size() * kernel.now() + (waitingOffset + pastLineOffset);
    meters.add(new Meter(path.nameOf("size"), Meter.Kind.TIME_AVERAGE, area, time, this::tapSize));
    DoubleSupplier lineArea = () -> waiting * kernel.now() + waitingOffset;
    meters.add(
        new Meter(
            path.nameOf("waiting"), Meter.Kind.TIME_AVERAGE, lineArea, time, this::tapWaiting));
    meters.add(
        new Meter(path.nameOf("utilization"), Meter.Kind.TIME_AVERAGE, busy, available, null));
  }

  private void tapSize(DoubleConsumer to) {
    taps().size = to;
    to.accept(size());
  }

  private void tapWaiting(DoubleConsumer to) {
    taps().waiting = to;
    to.accept(waiting);
  }

  private Taps taps() {
    if (taps == null) {
      taps = new Taps();
    }
    return taps;
  }

  /** Who wants the single values of each metric, as a quantile does. */
  private static final class Taps {
    @Nullable DoubleConsumer wait;
    @Nullable DoubleConsumer sojourn;
    @Nullable DoubleConsumer size;
    @Nullable DoubleConsumer waiting;

    void counts(int inAll, int inLine) {
      if (size != null) {
        size.accept(inAll);
      }
      if (waiting != null) {
        waiting.accept(inLine);
      }
    }

    void started(double value) {
      if (wait != null) {
        wait.accept(value);
      }
    }

    void departed(double value) {
      if (sojourn != null) {
        sojourn.accept(value);
      }
    }
  }
}
