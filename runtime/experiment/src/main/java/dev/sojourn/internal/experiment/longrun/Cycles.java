package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.internal.experiment.measure.MeterReader;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.station.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a run where the model starts afresh: as it enters a state that it names, or else where an
 * arrival finds it empty.
 */
final class Cycles implements Observer {
  private static final int ENOUGH = 100;
  private static final double LONGEST_SHARE = 0.1;

  private final Kernel kernel;
  private final MeterReader reader;
  private final List<Node<?>> stations = new ArrayList<>();
  private final List<Gauge> gauges;
  private final List<Ratio> ratios = new ArrayList<>();
  private final double began;
  private double[] opening;
  private double[] reading;
  private boolean primed;
  private long count = -1;
  private double openedAt;
  private double longest;

  Cycles(Replication run, MeterReader reader) {
    this.reader = reader;
    kernel = run.kernel();
    gauges = run.gauges();
    for (Clock clock : kernel.clocks()) {
      if (clock instanceof Node<?> station) {
        stations.add(station);
      }
    }
    opening = reader.zero();
    reading = reader.zero();

    began = kernel.now();
    openedAt = began;
  }

  @Override
  public void before(Clock clock) {
    if (kernel.namesRegeneration()) {
      primed = !kernel.regenerates();
    } else {
      primed = clock.phase() == Phase.SOURCE && isEmpty();
      if (primed) {
        reading = reader.readInto(reading);
      }
    }
  }

  @Override
  public void after(Clock clock) {
    if (primed && kernel.namesRegeneration()) {
      if (kernel.regenerates()) {
        reading = reader.readInto(reading);
        cut();
      }
    } else if (primed && !isEmpty()) {
      // Only now is it known that the source brought an arrival.
      cut();
    }
  }

  /**
   * With stations, whether they hold nothing and nothing is pending; else whether all state is 0.
   */
  private boolean isEmpty() {
    for (int i = 0; i < stations.size(); i++) {
      if (stations.get(i).size() > 0) {
        return false;
      }
    }
    for (int i = 0; stations.isEmpty() && i < gauges.size(); i++) {
      if (gauges.get(i).value().getAsDouble() != 0) {
        return false;
      }
    }
    return kernel.wakeUps().due() == Clock.NEVER;
  }

  private void cut() {
    opening = reader.padded(opening, openedAt);
    for (int i = 0; count >= 0 && i < reading.length / 2; i++) {
      ratio(i).add(reading[2 * i] - opening[2 * i], reading[2 * i + 1] - opening[2 * i + 1]);
    }
    count++;
    longest = Math.max(longest, kernel.now() - openedAt);
    openedAt = kernel.now();
    double[] spare = opening;
    opening = reading;
    reading = spare;
  }

  Ratio ratio(int metric) {
    while (ratios.size() <= metric) {
      ratios.add(new Ratio());
    }
    return ratios.get(metric);
  }

  void warn(List<String> warnings) {
    double share = Math.max(longest, kernel.now() - openedAt) / (kernel.now() - began);
    String remedy =
        "; raise --until, name a state that comes more often in @Model(regeneration = ...), or use --method batch";
    if (count < ENOUGH) {
      warnings.add(
          "too few cycles: the model started afresh only "
              + Math.max(0, count)
              + " times, and the intervals need "
              + ENOUGH
              + " or more"
              + remedy);
    } else if (share > LONGEST_SHARE) {
      warnings.add(
          "too few cycles fill the run: one took "
              + Digits.percent(share, 2)
              + " of it, so the model may be unstable"
              + remedy);
    }
  }
}
