package dev.sojourn.benchmarks.networks;

import dev.sojourn.Results;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The cost of an event under processor sharing as the number of jobs grows, beside the textbook
 * loop, which updates every residual. Both should show a throughput of 1.
 */
public final class Sharing {
  private static final int EVENTS = 1_000_000;
  private static final int ROUNDS = 3;

  private Sharing() {}

  private record Cost(double nanoseconds, double throughput) {
    Cost orLess(Cost other) {
      return other.nanoseconds < nanoseconds ? other : this;
    }
  }

  public static void main(String[] args) {
    System.out.println("   jobs  ns/event  per log2(n)  textbook    ratio  throughputs");
    for (int jobs = 10; jobs <= 100_000; jobs *= 10) {
      Cost ours = sojourn(jobs);
      Cost peer = textbook(jobs);
      for (int round = 1; round < ROUNDS; round++) {
        ours = ours.orLess(sojourn(jobs));
        peer = peer.orLess(textbook(jobs));
      }
      System.out.printf(
          Locale.ROOT,
          "%,7d %9.0f %12.1f %,9.0f %8.1f  %.2f %.2f%n",
          jobs,
          ours.nanoseconds,
          ours.nanoseconds * Math.log(2) / Math.log(jobs),
          peer.nanoseconds,
          peer.nanoseconds / ours.nanoseconds,
          ours.throughput,
          peer.throughput);
    }
  }

  private static Cost sojourn(int jobs) {
    Results.Point point =
        SharedCpuSimulator.experiment().set("Job.population", jobs).until(EVENTS).run().point();
    return new Cost(
        1e9 * point.seconds() / point.mean("cpu.departures"), point.mean("cpu.throughput"));
  }

  private static Cost textbook(int jobs) {
    SplittableRandom random = new SplittableRandom(1);
    double[] left = new double[jobs];
    for (int i = 0; i < jobs; i++) {
      left[i] = random.nextExponential();
    }
    int events = Math.min(EVENTS, 200_000_000 / jobs);
    double now = 0;
    double served = 0;
    long start = System.nanoTime();
    for (int event = 0; event < events; event++) {
      int first = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < jobs; i++) {
        left[i] -= served;
        if (left[i] < least) {
          least = left[i];
          first = i;
        }
      }
      served = least;
      now += served * jobs;
      left[first] += random.nextExponential();
    }
    return new Cost((double) (System.nanoTime() - start) / events, events / now);
  }
}
