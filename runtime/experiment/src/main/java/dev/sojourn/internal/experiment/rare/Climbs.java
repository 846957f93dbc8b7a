package dev.sojourn.internal.experiment.rare;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The upward moves of a pilot's trials, from which the next threshold is chosen. */
final class Climbs {
  /**
   * For each value, the moves that left it upwards, those that came to it, and the trials that
   * peaked there.
   */
  private final NavigableMap<Double, long[]> values = new TreeMap<>();

  private long trials;

  void move(double from, double to) {
    if (to > from) {
      at(from)[0]++;
      at(to)[1]++;
    }
  }

  void peak(double value) {
    at(value)[2]++;
    trials++;
  }

  private long[] at(double value) {
    return values.computeIfAbsent(value + 0.0, key -> new long[3]);
  }

  /** The most crossings that any threshold has, and the least threshold that has them. */
  Crossing busiest() {
    Crossing best = new Crossing(Double.NaN, 0);
    long crossings = 0;
    for (Map.Entry<Double, long[]> value : values.entrySet()) {
      best = crossings > best.count ? new Crossing(value.getKey(), crossings) : best;
      crossings += value.getValue()[0] - value.getValue()[1];
    }
    return best;
  }

  /**
   * The least threshold above {@code floor} that is crossed at most {@code aim} times; failing
   * that, the highest that enough trials reached. Its count is 0 if there is none.
   */
  Crossing choose(double floor, double aim, int enough) {
    Crossing chosen = new Crossing(Double.NaN, 0);
    long crossings = 0;
    long reaching = trials;
    for (Map.Entry<Double, long[]> value : values.entrySet()) {
      if (value.getKey() > floor && crossings > 0) {
        if (Math.min(crossings, trials == 0 ? crossings : reaching) < enough) {
          break;
        }
        chosen = new Crossing(value.getKey(), crossings);
        if (crossings <= aim) {
          break;
        }
      }
      crossings += value.getValue()[0] - value.getValue()[1];
      reaching -= value.getValue()[2];
    }
    return chosen;
  }

  record Crossing(double threshold, long count) {}
}
