package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Pieces;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.meter.Series;
import dev.sojourn.internal.station.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * Reads the chosen metrics of one replication. A reading holds the two running sums of each, side
 * by side; a count has the time as its second.
 */
public final class Probe {
  private final Replication run;
  private final Measures measures;
  private final List<Meter> meters = new ArrayList<>();
  private final Map<String, Tap> taps = new LinkedHashMap<>();
  private Layout layout = Layout.NONE;

  /** Takes a replication that has not started, since its start handlers may already observe. */
  public Probe(Replication run, Measures measures) {
    this.run = run;
    this.measures = measures;
    if (Requests.asksForMore(measures)) {
      List<Meter> early = new ArrayList<>();
      for (Metered piece : Pieces.of(run.kernel())) {
        if (piece instanceof Series || piece instanceof Node) {
          piece.addMeters(early);
        }
      }
      for (Meter meter : early) {
        if (Requests.mayAsk(measures, meter.name())) {
          tap(meter, false);
        }
      }
    }
  }

  /** Chooses the metrics, once the replication has started. */
  public Layout open(boolean replicated) {
    Map<String, List<String>> statistics = Requests.resolve(measures, run.meters(), replicated);
    List<String> named = measures.named();
    List<String> names = new ArrayList<>();
    List<Kind> kinds = new ArrayList<>();
    Set<String> hidden = new HashSet<>();
    for (Meter meter : run.meters()) {
      boolean shown = named.isEmpty() || Names.matchesAny(named, meter.name());
      if (shown || meter.kind() != Kind.FINAL) {
        if (!shown) {
          hidden.add(meter.name());
        }
        meters.add(meter);
        names.add(meter.name());
        kinds.add(meter.kind());
      }
    }
    List<String> limited = new ArrayList<>();
    for (Clock clock : run.kernel().clocks()) {
      if (clock instanceof Node<?> node && node.isMeantToDrop()) {
        limited.add(node.name());
      }
    }
    List<HeavyLaw> heavy =
        run.kernel().setup().replication() == 0 ? HeavyLaw.in(run.kernel()) : List.of();
    layout = new Layout(names, kinds, hidden, limited, heavy, statistics);
    for (int at : measures.curves() ? layout.telling(measures.targets()) : new int[0]) {
      if (meters.get(at).tap() != null) {
        statistics.putIfAbsent(names.get(at), List.of());
      }
    }
    if (measures.curves() && replicated) {
      layout.finals().forEach(at -> statistics.putIfAbsent(names.get(at), List.of()));
    }
    for (int i = 0; !statistics.isEmpty() && i < meters.size(); i++) {
      List<String> asked = statistics.get(names.get(i));
      if (asked != null) {
        tap(meters.get(i), asked.isEmpty());
      }
    }
    return layout;
  }

  private void tap(Meter meter, boolean thinned) {
    Consumer<DoubleConsumer> socket = meter.tap();
    if (socket != null && !taps.containsKey(meter.name())) {
      Tap tap = new Tap(meter, run.kernel(), thinned);
      taps.put(meter.name(), tap);
      socket.accept(tap);
    }
  }

  /** The reading before anything has happened. */
  public double[] zero() {
    return new double[2 * meters.size()];
  }

  public double[] read() {
    double[] sums = zero();
    read(sums);
    return sums;
  }

  /** A reading of only the metrics at some places. */
  public double[] read(int[] places) {
    double[] sums = new double[2 * places.length];
    for (int i = 0; i < places.length; i++) {
      read(places[i], sums, 2 * i);
    }
    return sums;
  }

  /** The part of a reading that is of the metrics at some places. */
  public static double[] pick(double[] reading, int[] places) {
    double[] sums = new double[2 * places.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = reading[2 * places[i / 2] + i % 2];
    }
    return sums;
  }

  public void read(double[] sums) {
    for (int i = 0; i < meters.size(); i++) {
      read(i, sums, 2 * i);
    }
  }

  void read(int metric, double[] sums, int at) {
    Meter meter = meters.get(metric);
    if (meter.kind() != Kind.FINAL) {
      DoubleSupplier weight = meter.denominator();
      sums[at] = run.read(meter);
      sums[at + 1] = weight == null ? run.kernel().now() : weight.getAsDouble();
    }
  }

  /** Ends the replication, and reads it. Only this reading holds the final values. */
  public double[] finish() {
    run.finish();
    double[] sums = read();
    for (int i = 0; i < meters.size(); i++) {
      if (meters.get(i).kind() == Kind.FINAL) {
        sums[2 * i] = run.read(meters.get(i));
        sums[2 * i + 1] = 1;
      }
    }
    return sums;
  }

  /** The distributions gathered since the last call. */
  public Map<String, Sketch> sketches() {
    Map<String, Sketch> sketches = new LinkedHashMap<>();
    for (Map.Entry<String, Tap> tap : taps.entrySet()) {
      sketches.put(tap.getKey(), tap.getValue().take());
    }
    return sketches;
  }
}
