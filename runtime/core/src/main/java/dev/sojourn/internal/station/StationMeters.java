package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Site;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import dev.sojourn.internal.meter.Metered;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The counts of a station, or of one class of entities at it, and the sums behind its metrics. They
 * are plain fields of one object, so that an event touches as little memory as it can.
 */
public final class StationMeters implements Metered {
  private static final int WAIT = 0;
  private static final int SOJOURN = 1;
  private static final int SIZE = 2;
  private static final int WAITING = 3;

  private final Site site;
  private final Kernel kernel;
  private final @Nullable StationMeters whole;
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

  /** For one class of entities, {@code whole} is the station, whose server time it shares. */
  public StationMeters(Site site, int servers, @Nullable StationMeters whole) {
    this.site = site;
    this.kernel = site.kernel();
    this.servers = servers;
    this.whole = whole;
  }

  public int size() {
    return waiting + pastLine;
  }

  public int waiting() {
    return waiting;
  }

  public int busy() {
    return busy;
  }

  public int servers() {
    return servers;
  }

  public void arrived() {
    arrivals++;
  }

  public void dropped() {
    drops++;
  }

  public void reneged() {
    reneges++;
  }

  /** An entity's first service starts. */
  public void started(double wait) {
    starts++;
    waitSum += wait;
    tap(WAIT, wait);
  }

  /** An entity leaves after service. */
  public void departed(double sojourn) {
    departures++;
    sojournSum += sojourn;
    tap(SOJOURN, sojourn);
  }

  /** An entity joins the line. */
  public void queued(double now) {
    waiting++;
    waitingOffset -= now;
    tapCounts();
  }

  /** An entity leaves, and the next in line takes its server. */
  public void turnedOver(double now, double sojourn, double wait) {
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
  public void change(int sizeBy, int waitingBy, int busyBy) {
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

  public void setServers(int count) {
    settleAvailable();
    servers = count;
  }

  private void settleAvailable() {
    availableArea = available();
    availableSince = kernel.now();
  }

  /** A server that finishes its work after its shift counts as available until then. */
  private double available() {
    if (whole != null) {
      return whole.available();
    }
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
  public void addMeters(List<Meter> meters) {
    DoubleSupplier time = kernel::now;
    DoubleSupplier arrived = () -> (double) arrivals;
    DoubleSupplier departed = () -> (double) (departures + turnovers);
    DoubleSupplier dropped = () -> (double) drops;
    meters.add(Meter.count(site.nameOf("arrivals"), arrived));
    meters.add(Meter.count(site.nameOf("departures"), departed));
    meters.add(Meter.count(site.nameOf("drops"), dropped));
    meters.add(Meter.count(site.nameOf("reneges"), () -> (double) reneges));
    meters.add(new Meter(site.nameOf("loss"), Kind.PROPORTION, dropped, arrived, null));
    meters.add(new Meter(site.nameOf("throughput"), Kind.RATE, departed, time, null));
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
            site.nameOf("utilization"),
            Kind.TIME_AVERAGE,
            () -> area(busyOffset, busy),
            this::available,
            null));
  }

  private Meter tappable(String name, int metric, DoubleSupplier sum, DoubleSupplier weight) {
    return new Meter(
        site.nameOf(name),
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

  @Override
  public void addGauges(List<Gauge> gauges) {
    if (whole == null) {
      gauges.add(new Gauge(site.name(), this::size));
    }
  }
}
