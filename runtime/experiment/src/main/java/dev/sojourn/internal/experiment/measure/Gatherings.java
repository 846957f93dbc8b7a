package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import dev.sojourn.internal.param.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The metrics of one replication whose single values are looked at. */
final class Gatherings {
  /** The buckets that the windows of a metric share, and the fewest that each may have. */
  private static final int BUCKETS = 50_000;

  private static final int FEWEST_BUCKETS = 256;

  private final Kernel kernel;
  private final Measures measures;
  private final Requests requests;
  private final Map<String, Feed> feeds = new HashMap<>();
  private final Map<String, Gathering> gatherings = new LinkedHashMap<>();
  private final Set<String> offered = new HashSet<>();

  Gatherings(Kernel kernel, Measures measures, Requests requests) {
    this.kernel = kernel;
    this.measures = measures;
    this.requests = requests;
  }

  boolean areWanted() {
    return !requests.isEmpty() || measures.byArrival();
  }

  /** Draws on a meter of the model, if something is asked of it or of the metric that pools it. */
  void offer(Meter meter, boolean pooled) {
    if (meter.tap() == null || !areWanted() || !offered.add(meter.name())) {
      return;
    }
    for (String name :
        pooled ? List.of(meter.name(), Names.pooled(meter.name())) : List.of(meter.name())) {
      List<String> asked = requests.of(name);
      boolean byArrival =
          measures.byArrival() && meter.kind() == Kind.MEAN && SmallCounts.isDuration(name);
      if (!asked.isEmpty() || byArrival) {
        if (!gatherings.containsKey(name)) {
          gatherings.put(name, make(asked, byArrival));
        }
        Objects.requireNonNull(gatherings.get(name)).drawFrom(feed(meter));
      }
    }
  }

  /** Keeps a sample of a metric's values for a picture, from the meters that it is made of. */
  void sample(String name, List<Meter> meters) {
    if (!gatherings.containsKey(name)) {
      Gathering gathering = new Gathering(new double[0], true, true);
      gatherings.put(name, gathering);
      for (Meter meter : meters) {
        gathering.drawFrom(feed(meter));
      }
    }
  }

  private Feed feed(Meter meter) {
    Feed feed = feeds.get(meter.name());
    if (feed == null) {
      feed = new Feed(meter.kind(), kernel);
      feeds.put(meter.name(), feed);
      Objects.requireNonNull(meter.tap()).accept(feed);
    }
    return feed;
  }

  private Gathering make(List<String> asked, boolean byArrival) {
    double[] bounds = new double[asked.size() + 1];
    int shares = 0;
    for (String statistic : asked) {
      if (Statistics.isShare(statistic)) {
        bounds[shares++] = bound(statistic);
      }
    }
    bounds[shares] = Double.POSITIVE_INFINITY;
    bounds = Arrays.copyOf(bounds, shares == 0 ? 0 : shares + 1);
    boolean sketched = shares < asked.size();
    Gathering gathering =
        new Gathering(bounds, sketched || (measures.curves() && !asked.isEmpty()), !sketched);
    if (measures.window() > 0 && (sketched || byArrival)) {
      double until = kernel.setup().until();
      double windows = until < Clock.NEVER ? until / measures.window() : 50;
      int buckets =
          (int) Math.max(FEWEST_BUCKETS, Math.min(Sketch.MOST_BUCKETS, BUCKETS / windows));
      gathering.keep(
          new WindowValues(kernel, measures.window(), byArrival, bounds, sketched ? buckets : 0));
    }
    return gathering;
  }

  double bound(String share) {
    return Values.time(
        "the bound of " + share, Statistics.bound(share), kernel.setup().parameters().time());
  }

  Map<String, Gathering> all() {
    return gatherings;
  }
}
