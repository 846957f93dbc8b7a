package dev.sojourn.benchmarks.speed;

import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The ceiling: M/M/1 in local variables, with no entities and one statistic. */
final class FusedLoop {
  private FusedLoop() {}

  static Workload.Outcome run(double until, long seed) {
    ZigguratSampler.Exponential unit =
        ZigguratSampler.Exponential.of(
            new XoShiRo256PlusPlus(new long[] {seed * 0x9e3779b97f4a7c15L + 1}));
    double meanGap = 1 / Workload.LOAD;
    double arrival = meanGap * unit.sample();
    double departure = Double.POSITIVE_INFINITY;
    double now = 0;
    double area = 0;
    int size = 0;
    long events = 0;
    for (; now < until; events++) {
      if (arrival < departure) {
        area += size * (arrival - now);
        now = arrival;
        arrival = now + meanGap * unit.sample();
        if (size++ == 0) {
          departure = now + unit.sample();
        }
      } else {
        area += size * (departure - now);
        now = departure;
        departure = --size == 0 ? Double.POSITIVE_INFINITY : now + unit.sample();
      }
    }
    return new Workload.Outcome(events, area / now / Workload.LOAD);
  }
}
