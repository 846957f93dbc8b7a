package dev.sojourn.benchmarks.slotted;

import dev.sojourn.Experiment;
import dev.sojourn.examples.slotted.GeometricBufferSimulator;
import dev.sojourn.examples.slotted.SlottedBufferSimulator;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/**
 * Two Bernoulli sources, in millions of slots a second on one thread: with ticks against a
 * hand-written loop, and against the event-driven form as the load grows.
 */
public final class SlotSpeed {
  private static final int SLOTS = 2_000_000;
  private static final int ROUNDS = 9;
  private static final double P = 0.45;
  private static final double[] LOADS = {0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.9};

  private SlotSpeed() {}

  /** A speed, with the mean size as a check that all contestants do the same work. */
  private record Lap(double speed, double size) {}

  public static void main(String[] args) {
    Lap hand = best(() -> HandLoop.run(P, SLOTS, 1).size());
    Lap ticks = ticks(P);
    System.out.printf(
        Locale.ROOT,
        "hand-written %.1f M slots/s (size %.2f), ticks %.1f (size %.2f): %.0f%%%n%n",
        hand.speed,
        hand.size,
        ticks.speed,
        ticks.size,
        100 * ticks.speed / hand.speed);
    System.out.println(" load    ticks  next-event");
    double overtakes = Double.NaN;
    for (double load : LOADS) {
      double stepped = ticks(load / 2).speed;
      double jumped = lap(GeometricBufferSimulator.experiment(), load / 2, "buffer.size").speed;
      System.out.printf(Locale.ROOT, "%5.2f %8.1f %11.1f%n", load, stepped, jumped);
      overtakes = stepped < jumped ? Double.NaN : Double.isNaN(overtakes) ? load : overtakes;
    }
    System.out.println(
        Double.isNaN(overtakes)
            ? "next-event is ahead at the highest load"
            : "stepping is ahead from a load of " + overtakes);
  }

  private static Lap ticks(double p) {
    return lap(SlottedBufferSimulator.experiment(), p, "cells");
  }

  private static Lap lap(Experiment experiment, double p, String size) {
    experiment.set("p", p).until(SLOTS).replications(1).threads(1);
    return best(() -> experiment.run().mean(size));
  }

  /** The fastest round, which is the one least disturbed by the compiler and by other work. */
  private static Lap best(DoubleSupplier run) {
    long least = Long.MAX_VALUE;
    double size = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long began = System.nanoTime();
      size = run.getAsDouble();
      least = Math.min(least, System.nanoTime() - began);
    }
    return new Lap(1e3 * SLOTS / least, size);
  }
}
