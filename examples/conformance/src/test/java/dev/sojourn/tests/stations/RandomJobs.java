package dev.sojourn.tests.stations;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Random jobs, which several models are given alike, and what each model then reports. */
final class RandomJobs {
  static final int JOBS = 24;

  /** The workload of the run in hand. */
  static RandomJobs current = new RandomJobs(0);

  final SplittableRandom random;

  /** Whether all times are whole, so that events often fall at one instant. */
  final boolean hasTies;

  final double[] gaps = new double[JOBS];
  final double[] works = new double[JOBS];
  final int[] priorities = new int[JOBS];
  final List<String> settings = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();

  record Event(double time, String what, int job) {}

  record Outcome(List<Event> events, Map<String, Double> metrics) {}

  RandomJobs(int seed) {
    random = new SplittableRandom(seed);
    hasTies = seed % 2 == 0;
    for (int i = 0; i < JOBS; i++) {
      gaps[i] = time(0, 3);
      works[i] = time(1, 7);
      priorities[i] = random.nextInt(3);
    }
  }

  /** A time is a multiple of 2^-20, so that sums are exact. */
  double time(int least, int bound) {
    return hasTies
        ? random.nextInt(least, bound)
        : random.nextInt(least << 20, bound << 20) * 0x1p-20;
  }

  /** Chooses among the settings that stations and resources share. */
  void chooseSettings(String... disciplines) {
    settings.add("desk.discipline=" + disciplines[random.nextInt(disciplines.length)]);
    if (random.nextBoolean()) {
      settings.add("desk.servers=" + random.nextInt(1, 5));
    } else {
      String shifts = "3 for " + time(2, 9);
      for (int i = 0; i < 3; i++) {
        shifts += ", " + random.nextInt(4) + " for " + time(1, 6);
      }
      settings.add("desk.shifts=" + shifts);
      settings.add("desk.preemptOnShrink=" + random.nextBoolean());
    }
    if (random.nextInt(3) == 0) {
      settings.add("desk.capacity=" + random.nextInt(4, 7));
    }
    if (random.nextInt(3) == 0) {
      settings.add("desk.patience=" + (hasTies ? "uniformInt(min=0, max=6)" : "exp(mean=4)"));
    }
  }

  static void note(String what, int job, Sim sim) {
    current.events.add(new Event(sim.now(), what, job));
  }

  Outcome run(Experiment experiment, String... more) {
    current = this;
    events.clear();
    Experiment set = Checks.with(Checks.with(experiment, settings.toArray(new String[0])), more);
    Results results = set.until(400).replications(1).threads(1).run();
    Map<String, Double> metrics = new TreeMap<>();
    for (String metric : results.point().metrics().keySet()) {
      if (metric.startsWith("desk.") && !metric.matches("desk.(blocked|balks)")) {
        metrics.put(metric, Math.rint(results.mean(metric) * 0x1p20));
      }
    }
    return new Outcome(List.copyOf(events), metrics);
  }

  /** The events with those of each instant in a fixed order. */
  static List<Event> byInstant(List<Event> events) {
    return events.stream()
        .sorted(
            Comparator.comparing(Event::time).thenComparing(Event::what).thenComparing(Event::job))
        .toList();
  }
}
