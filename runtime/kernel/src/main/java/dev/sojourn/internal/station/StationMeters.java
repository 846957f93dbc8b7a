package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import dev.sojourn.internal.meter.Metered;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The counts of a station, or of one class of entities at it, and the sums behind its metrics. A
 * station inherits them, so that an event finds its clock and its counts in one object.
 */
public abstract class StationMeters extends Clock implements Metered {
  private static final int WAIT = 0;
  private static final int SOJOURN = 1;
  private static final int SIZE = 2;
  private static final int WAITING = 3;

  private int waiting;

  /** The size less those waiting, so that most events change only one count. */
  private int pastLine;

  private int busy;
  private int servers;
  // The area under a count is count * now + offset, so a count that stays put needs no work.
  private double waitingOffset;
  private double waitSum;
  private double sojournSum;
  private long arrivals;

  /** Each is a start and a departure, beyond those counted below. */
  private long turnovers;

  private long starts;
  private long departures;
  private double pastLineOffset;
  private double busyOffset;
  private @Nullable DoubleConsumer @Nullable [] taps;
  private long drops;
  private long reneges;
  private double availableSince;
  private double availableArea;

  StationMeters(ComponentPath path, boolean fires) {
    super(path, Phase.SERVICE, fires);
  }

  public final int size() {
    return waiting + pastLine;
  }

  public final int waiting() {
    return waiting;
  }

  public final int busy() {
    return busy;
  }

  public final int servers() {
    return servers;
  }

  public final void arrived() {
    arrivals++;
  }

  public final void dropped() {
    drops++;
  }

  public final void reneged() {
    reneges++;
  }

  /** An entity's first service starts. */
  public final void started(double wait) {
    starts++;
    waitSum += wait;
    tap(WAIT, wait);
  }

  /** An entity leaves after service. */
  public final void departed(double sojourn) {
    departures++;
    sojournSum += sojourn;
    tap(SOJOURN, sojourn);
  }

  /** An entity joins the line. */
  public final void queued(double now) {
    waiting++;
    waitingOffset -= now;
    tapCounts();
  }

  /** An entity leaves, and the next in line takes its server. */
  public final void turnedOver(double now, double sojourn, double wait) {
    waiting--;
    waitingOffset += now;
    turnovers++;
    sojournSum += sojourn;
    waitSum += wait;
    if (taps != null) {
      tapCounts();
      tap(SOJOURN, sojourn);
      tap(WAIT, wait);
    }
  }

  /** Changes the numbers in the station, waiting, and of busy servers. */
  public final void change(int sizeBy, int waitingBy, int busyBy) {
    double now = kernel.now();
    int pastLineBy = sizeBy - waitingBy;
    if (pastLineBy != 0) {
      pastLine += pastLineBy;
      pastLineOffset -= pastLineBy * now;
    }
    if (waitingBy != 0) {
      waiting += waitingBy;
      waitingOffset -= waitingBy * now;
    }
    if (busyBy != 0) {
      if (busy + Math.max(0, busyBy) > servers) {
        settleAvailable();
      }
      busy += busyBy;
      busyOffset -= busyBy * now;
    }
    tapCounts();
  }

  private void tapCounts() {
    if (taps != null) {
      tap(SIZE, size());
      tap(WAITING, waiting);
    }
  }

  public final void countServers(int count) {
    settleAvailable();
    servers = count;
  }

  private void settleAvailable() {
    availableArea = available();
    availableSince = kernel.now();
  }

  /** A server that finishes its work after its shift counts as available until then. */
  double available() {
    return servers == Integer.MAX_VALUE
        ? Double.NaN
        : availableArea + Math.max(servers, busy) * (kernel.now() - availableSince);
  }

  private void tap(int metric, double value) {
    DoubleConsumer tap = taps == null ? null : taps[metric];
    if (tap != null) {
      tap.accept(value);
    }
  }

  private double area(double offset, int count) {
    return count * kernel.now() + offset;
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    DoubleSupplier time = kernel::now;
    DoubleSupplier arrived = () -> (double) arrivals;
    DoubleSupplier departed = () -> (double) (departures + turnovers);
    DoubleSupplier dropped = () -> (double) drops;
    meters.add(Meter.count(path.nameOf("arrivals"), arrived));
    meters.add(Meter.count(path.nameOf("departures"), departed));
    meters.add(Meter.count(path.nameOf("drops"), dropped));
    meters.add(Meter.count(path.nameOf("reneges"), () -> (double) reneges));
    meters.add(new Meter(path.nameOf("loss"), Kind.PROPORTION, dropped, arrived, null));
    meters.add(new Meter(path.nameOf("throughput"), Kind.RATE, departed, time, null));
    meters.add(tappable("wait", WAIT, () -> waitSum, () -> (double) (starts + turnovers)));
    meters.add(tappable("sojourn", SOJOURN, () -> sojournSum, departed));
    meters.add(
        tappable(
            "size",
            SIZE,
            () -> area(waitingOffset, waiting) + area(pastLineOffset, pastLine),
            time));
    meters.add(tappable("waiting", WAITING, () -> area(waitingOffset, waiting), time));
    meters.add(
        new Meter(
            path.nameOf("utilization"),
            Kind.TIME_AVERAGE,
            () -> area(busyOffset, busy),
            this::available,
            null));
  }

  private Meter tappable(String name, int metric, DoubleSupplier sum, DoubleSupplier weight) {
    return new Meter(
        path.nameOf(name),
        metric < SIZE ? Kind.MEAN : Kind.TIME_AVERAGE,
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
}
