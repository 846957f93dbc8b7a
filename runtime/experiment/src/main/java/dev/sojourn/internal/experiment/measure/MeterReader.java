package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.ScheduleClock;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.meter.Series;
import dev.sojourn.internal.station.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;

/**
 * Reads the metrics of one replication: the model's own, the pooled ones of its arrays, and the
 * shares that are asked for. A reading holds the two running sums of each, side by side; a count
 * has the time as its second. A metric that is made in mid-run is added at the end of later
 * readings.
 */
public final class MeterReader {
  private final Replication run;
  private final Kernel kernel;
  private final Measures measures;
  private final List<String> named;
  private final boolean replicated;
  private final Requests requests;
  private final Gatherings gatherings;
  private final List<Meter> meters = new ArrayList<>();
  private final Pools pools = new Pools();
  private final Set<String> hidden = new HashSet<>();
  private final Map<String, List<String>> statistics = new LinkedHashMap<>();
  private final List<Share> shares = new ArrayList<>();

  /** The metrics whose second sum is the time. */
  private final BitSet overTime = new BitSet();

  private Layout layout = Layout.NONE;
  private int offered;
  private int admitted;

  /** The metric at one place is the share of that at another, up to a bound. */
  private record Share(int place, int source, double bound) {}

  /** Takes a replication that has not started, since its start handlers may already observe. */
  public MeterReader(Replication run, Measures measures, boolean replicated) {
    this.run = run;
    this.measures = measures;
    this.replicated = replicated;
    kernel = run.kernel();
    named = measures.named();
    kernel.population().classes().forEach(each -> named.forEach(each::expect));
    requests = new Requests(measures, replicated);
    gatherings = new Gatherings(kernel, measures, requests);
    if (gatherings.areWanted()) {
      offerNew();
      kernel.onAnnounce(this::offerNew);
    }
  }

  /** Only these pieces are whole before the start, or are made after it. */
  private void offerNew() {
    List<Meter> fresh = new ArrayList<>();
    List<Metered> pieces = kernel.metered();
    for (; offered < pieces.size(); offered++) {
      Metered piece = pieces.get(offered);
      if (admitted > 0 || piece instanceof Series || piece instanceof Node) {
        piece.addMeters(fresh);
      }
    }
    for (Meter meter : fresh) {
      offer(meter);
    }
  }

  private void offer(Meter meter) {
    gatherings.offer(meter, pools.takes(meter));
  }

  /** Chooses the metrics, once the replication has started. */
  public Layout open() {
    List<Meter> all = newMeters();
    requests.resolve(all, pools.keyed());
    List<String> limited = new ArrayList<>();
    boolean scheduled = false;
    for (Clock clock : kernel.clocks()) {
      scheduled |= clock instanceof ScheduleClock;
      if (clock instanceof Node<?> node && node.isMeantToDrop()) {
        limited.add(node.name());
      }
    }
    List<HeavyLaw> heavy = kernel.setup().replication() == 0 ? HeavyLaw.in(kernel) : List.of();
    layout = new Layout(List.of(), List.of(), Set.of(), limited, heavy, scheduled, Map.of());
    admit(all);
    if (measures.curves()) {
      sampleForPictures();
    }
    return layout;
  }

  private void sampleForPictures() {
    for (int at : layout.telling(measures.targets())) {
      Meter meter = meters.get(at);
      if (meter.tap() != null) {
        gatherings.sample(meter.name(), pools.parts(meter));
        statistics.putIfAbsent(meter.name(), List.of());
      }
    }
    for (int at : replicated ? layout.finals() : List.<Integer>of()) {
      statistics.putIfAbsent(meters.get(at).name(), List.of());
    }
    admit(List.of());
  }

  /** The meters of the pieces that are new, with each array's pooled ones after its copies. */
  private List<Meter> newMeters() {
    List<Meter> own = new ArrayList<>();
    for (List<Metered> pieces = kernel.metered(); admitted < pieces.size(); admitted++) {
      pieces.get(admitted).addMeters(own);
    }
    offered = admitted;
    for (Meter meter : own) {
      offer(meter);
    }
    return pools.interleave(own);
  }

  private void admit(List<Meter> fresh) {
    for (Meter meter : fresh) {
      boolean shown = named.isEmpty() || Names.matchesAny(named, meter.name());
      List<String> asked = requests.of(meter);
      if (shown || meter.kind() != Kind.FINAL || !asked.isEmpty()) {
        if (!shown) {
          hidden.add(meter.name());
        }
        int source = add(meter);
        for (String statistic : asked) {
          if (Statistics.isShare(statistic)) {
            addShare(source, statistic);
          } else {
            Statistics.add(statistics, meter.name(), List.of(statistic));
          }
        }
      }
    }
    List<String> names = new ArrayList<>(meters.size());
    List<Kind> kinds = new ArrayList<>(meters.size());
    for (Meter meter : meters) {
      names.add(meter.name());
      kinds.add(meter.kind());
    }
    layout =
        new Layout(
            names,
            kinds,
            new HashSet<>(hidden),
            layout.limited(),
            layout.heavy(),
            layout.scheduled(),
            new LinkedHashMap<>(statistics));
  }

  private int add(Meter meter) {
    DoubleSupplier weight = meter.denominator();
    boolean late = kernel.now() > 0 && meter.kind() != Kind.FINAL && meter.kind() != Kind.MEAN;
    overTime.set(meters.size(), late && (weight == null || weight.getAsDouble() == kernel.now()));
    meters.add(meter);
    return meters.size() - 1;
  }

  /** That of a count or a final value is 0 or 1 for each run, and is filled in at the end. */
  private void addShare(int source, String statistic) {
    Meter of = meters.get(source);
    String name = of.name() + "." + statistic;
    double bound = gatherings.bound(statistic);
    Gathering values = gatherings.all().get(of.name());
    Meter share =
        values == null
            ? Meter.result(name, () -> 0)
            : new Meter(
                name,
                of.kind(),
                () -> values.within(bound),
                () -> values.within(Double.POSITIVE_INFINITY),
                null);
    shares.add(new Share(add(share), source, bound));
  }

  /** The metrics so far. A layout only ever grows at its end. */
  public Layout layout() {
    if (admitted < kernel.metered().size()) {
      admit(newMeters());
    }
    return layout;
  }

  /** The reading before anything has happened. */
  public double[] zero() {
    return new double[2 * meters.size()];
  }

  /** An earlier reading, with the metrics that have been made since. */
  public double[] padded(double[] reading, double time) {
    double[] sums =
        reading.length == 2 * meters.size() ? reading : Arrays.copyOf(reading, 2 * meters.size());
    for (int i = reading.length / 2; i < meters.size(); i++) {
      sums[2 * i + 1] = overTime.get(i) ? time : 0;
    }
    return sums;
  }

  public double[] read() {
    return readInto(new double[0]);
  }

  /** A reading, in the array that is given if it has the right length. */
  public double[] readInto(double[] spare) {
    int size = layout().names().size();
    double[] sums = spare.length == 2 * size ? spare : new double[2 * size];
    for (int i = 0; i < size; i++) {
      read(i, sums, 2 * i);
    }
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

  private void read(int metric, double[] sums, int at) {
    Meter meter = meters.get(metric);
    if (meter.kind() != Kind.FINAL) {
      DoubleSupplier weight = meter.denominator();
      sums[at] = run.read(meter);
      sums[at + 1] = weight == null ? kernel.now() : weight.getAsDouble();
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

  /** Fills in whether a replication's counts and final values are within their bounds. */
  public void judgeTotals(double[] sums) {
    for (Share share : shares) {
      if (meters.get(share.place).kind() == Kind.FINAL) {
        double total = sums[2 * share.source];
        sums[2 * share.place] = Double.isNaN(total) ? total : total <= share.bound ? 1 : 0;
      }
    }
  }

  /** The distributions gathered since the last call. */
  public Map<String, Sketch> sketches() {
    Map<String, Sketch> sketches = new LinkedHashMap<>();
    for (Map.Entry<String, Gathering> gathering : gatherings.all().entrySet()) {
      Sketch sketch = gathering.getValue().take();
      if (sketch != null) {
        sketches.put(gathering.getKey(), sketch);
      }
    }
    return sketches;
  }

  /** Gives the window that ends now the time spent at each present value. */
  void flush() {
    for (Gathering gathering : gatherings.all().values()) {
      gathering.flush();
    }
  }

  /** Adds to a run's windows what is gathered value by value. */
  void fill(Windows windows) {
    for (Map.Entry<String, Gathering> gathering : gatherings.all().entrySet()) {
      WindowValues values = gathering.getValue().windows();
      if (values == null) {
        continue;
      }
      if (!values.sketches().isEmpty()) {
        windows.sketches().put(gathering.getKey(), values.sketches());
      }
      if (values.isByArrival()) {
        windows.sums().replace(gathering.getKey(), values.pairs(windows.size(), Double.NaN));
      }
    }
    for (Share share : shares) {
      Gathering gathering = gatherings.all().get(meters.get(share.source).name());
      WindowValues values = gathering == null ? null : gathering.windows();
      if (values != null && values.isByArrival()) {
        windows
            .sums()
            .replace(meters.get(share.place).name(), values.pairs(windows.size(), share.bound));
      }
    }
  }
}
