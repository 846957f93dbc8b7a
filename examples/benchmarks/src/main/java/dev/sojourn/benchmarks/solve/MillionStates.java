package dev.sojourn.benchmarks.solve;

import dev.sojourn.Results;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Locale;

/** Solves {@link TwoStations}. Its first station is an M/M/1/K queue, which checks the answer. */
public final class MillionStates {
  private MillionStates() {}

  public static void main(String[] args) {
    Results.Point point = TwoStationsSimulator.experiment().solve().point();
    long peak = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      peak += pool.getType() == MemoryType.HEAP ? pool.getPeakUsage().getUsed() : 0;
    }
    double formula = 0.03 * Math.pow(0.97, 999) / (1 - Math.pow(0.97, 1000));
    System.out.printf(
        Locale.ROOT,
        "%,d states in %.1f s, at most %,d MB of heap%nfirst.loss  %.9e (formula %.9e)%n"
            + "second.loss %.9e%n",
        point.law().size(),
        point.seconds(),
        peak >> 20,
        point.mean("first.loss"),
        formula,
        point.mean("second.loss"));
  }
}
