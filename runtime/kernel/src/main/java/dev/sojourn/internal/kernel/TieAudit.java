package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns where only their names order two sources, or two ticks, that touch the same thing at one
 * instant. It watches the start of the first replication, and only if there are two that can tie.
 */
final class TieAudit implements Observer {
  private static final int MOST_EVENTS = 2_000;
  private static final int MOST_CLOCKS = 64;
  private static final int MOST_READINGS = 500_000;

  private final Kernel kernel;
  private final List<Clock> watched;
  private final List<Gauge> gauges = new ArrayList<>();

  /** For each clock that lost a tie at this instant: who won, and what that changed. */
  private final Map<Clock, List<Winner>> winners = new HashMap<>();

  private final List<Clock> losers = new ArrayList<>();
  private double[] before = new double[0];
  private int firstArrivals;
  private double instant;
  private int events;
  private long readings;
  private int conflicts;
  private String first = "";

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Winner(Clock clock, double[] changes) {}

  private TieAudit(Kernel kernel, List<Clock> watched) {
    this.kernel = kernel;
    this.watched = watched;
  }

  /** Null if there is nothing to watch. Call it once the sources are armed. */
  static @Nullable TieAudit of(Kernel kernel) {
    if (kernel.setup().replication() > 0 || kernel.setup().randomTies()) {
      return null;
    }
    List<Clock> watched = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Clock clock : kernel.clocks) {
      if (watched.size() < MOST_CLOCKS && canTie(clock) && names.add(clock.path.declared())) {
        watched.add(clock);
      }
    }
    return watched.size() < 2 ? null : new TieAudit(kernel, watched);
  }

  /** A law whose first value has all its digits is continuous, and never ties. */
  private static boolean canTie(Clock clock) {
    double scaled = 1e6 * clock.due();
    return clock instanceof TickClock
        || (clock instanceof SourceClock
            && (clock.law() == null || !(Math.abs(scaled - Math.rint(scaled)) > 1e-4)));
  }

  @Override
  public void before(Clock clock) {
    events++;
    if (clock.due() != instant) {
      instant = clock.due();
      winners.clear();
    }
    losers.clear();
    for (Clock other : watched) {
      if (other != clock && TieRule.isLeftToNames(clock, other) && watched.contains(clock)) {
        losers.add(other);
      }
    }
    before = losers.isEmpty() && !winners.containsKey(clock) ? new double[0] : read();
  }

  @Override
  public void after(Clock clock) {
    double[] changes = before.length == 0 ? before : read();
    for (int i = 0; i < changes.length; i++) {
      changes[i] -= before[i];
    }
    for (Winner winner : winners.getOrDefault(clock, List.of())) {
      for (int i = 0; i < changes.length; i++) {
        // Equal steps of one variable give the same in either order, but arrivals form a line.
        boolean differ = i >= firstArrivals || changes[i] != winner.changes[i];
        if (differ && changes[i] != 0 && winner.changes[i] != 0) {
          conflict(winner.clock, clock, "both change " + gauges.get(i).name());
          break;
        }
      }
    }
    winners.remove(clock);
    for (Clock loser : losers) {
      if (loser.due() != instant) {
        conflict(clock, loser, "the first keeps the second from firing");
      } else {
        winners.computeIfAbsent(loser, key -> new ArrayList<>()).add(new Winner(clock, changes));
      }
    }
  }

  @Override
  public boolean isDone() {
    return events >= MOST_EVENTS || readings > MOST_READINGS;
  }

  /**
   * A tie among thousands of events, such as that of two populations at time 0, is soon forgotten.
   */
  void report() {
    if (conflicts > 0 && 100 * conflicts >= events) {
      kernel.warn(first);
    }
  }

  private void conflict(Clock winner, Clock loser, String how) {
    if (conflicts++ == 0) {
      first =
          winner.name()
              + " and "
              + loser.name()
              + " are due at the same instant, and "
              + how
              + "; only its name puts "
              + winner.name()
              + " first, so a new name could change the results; settle the tie with order = ..."
              + " (the lower goes first), or use --ties random";
    }
  }

  /** The state, and the arrivals at each station, since one that is dropped changes no state. */
  private double[] read() {
    if (readings == 0) {
      List<Meter> meters = new ArrayList<>();
      for (Metered piece : kernel.metered) {
        piece.addGauges(gauges);
        piece.addMeters(meters);
      }
      firstArrivals = gauges.size();
      for (Meter meter : meters) {
        if (meter.kind() == Meter.Kind.COUNT && meter.name().endsWith(".arrivals")) {
          gauges.add(new Gauge(meter.name(), meter.numerator()));
        }
      }
    }
    readings += gauges.size() + 1;
    double[] values = new double[gauges.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = gauges.get(i).value().getAsDouble();
    }
    return values;
  }
}
