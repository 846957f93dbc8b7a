package dev.sojourn.internal.experiment.rare;

import dev.sojourn.internal.experiment.rare.Climbs.Crossing;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/**
 * Chooses thresholds and factors by climbing, a level at a time, until the rare event is common.
 * Any choice leaves the estimate unbiased, provided that it is made on other random numbers.
 */
final class StagePilot {
  /** A threshold is put where about this share of the trials of the level below get to. */
  private static final double AIM = 0.3;

  private static final double COMMON = 0.25;
  private static final int TRIALS = 600;
  private static final int MOST_TRIALS = 40_000;
  private static final int ENOUGH = 25;
  private static final int KEPT = 200;
  private static final int MAIN_STEPS = 40_000;
  private static final double LEAST_CHANCE = 1e-60;
  private static final int MOST_LEVELS = 300;

  /**
   * Crossings of each threshold in a repeat, for each level there is: the variance adds up by
   * level.
   */
  private static final int WIDTH = 8;

  private final boolean restart;
  private final SplittableRandom random;
  private final Entrances entrances;
  private final List<Double> thresholds = new ArrayList<>();
  private final List<Double> passes = new ArrayList<>();
  private double floor = Double.NEGATIVE_INFINITY;

  /** A trial ends below this. */
  private double bottom = Double.NEGATIVE_INFINITY;

  /** A trial that falls below this would split again at the next threshold. */
  private double afresh;

  private double eventShare;
  private long steps;

  private StagePilot(LongFunction<Trial> start, boolean restart, SplittableRandom random) {
    this.restart = restart;
    this.random = random;
    afresh = restart ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    entrances = new Entrances(start);
  }

  static Stages forFixedEffort(LongFunction<Trial> start, SplittableRandom random) {
    StagePilot pilot = new StagePilot(start, false, random);
    pilot.climb();
    int levels = pilot.thresholds.size();
    double hardest = pilot.passes.stream().mapToDouble(pass -> pass).min().orElse(1);
    int effort = (int) Math.max(Math.max(100, 2.0 * WIDTH * levels), 10 / hardest);
    return new Stages(pilot.thresholds(), new int[0], 1, effort, pilot.eventShare > 0);
  }

  /** For a steady state that is observed for {@code span} after its warm-up. */
  static Stages forRestart(LongFunction<Trial> start, double span, SplittableRandom random) {
    StagePilot pilot = new StagePilot(start, true, random);
    double excursions = pilot.leaveTheUsual() * span;
    if (pilot.thresholds.isEmpty()) {
      return new Stages(new double[0], new int[0], 1, 0, pilot.eventShare > 0);
    }
    pilot.climb();
    int levels = pilot.thresholds.size();
    double wanted = WIDTH * (levels + 4.0);
    long thinning = (long) Math.max(1, excursions / wanted);
    // Whole factors, each chosen to bring the number of crossings back to what is wanted.
    int[] factors = new int[levels];
    double crossings = excursions / thinning;
    for (int i = 0; i < levels; i++) {
      double pass = i < levels - 1 ? pilot.passes.get(i) : Math.max(pilot.eventShare, 0.01);
      factors[i] = (int) Math.max(1, Math.round(wanted / (crossings * pass)));
      crossings *= factors[i] * pass;
    }
    return new Stages(pilot.thresholds(), factors, thinning, 0, pilot.eventShare > 0);
  }

  private double[] thresholds() {
    return thresholds.stream().mapToDouble(threshold -> threshold).toArray();
  }

  /**
   * Sets the first threshold above where a run usually is, and gives its crossings in a unit of
   * time.
   */
  private double leaveTheUsual() {
    for (long length = MAIN_STEPS; length <= 64L * MAIN_STEPS; length *= 4) {
      Climbs climbs = new Climbs();
      double time = 0;
      for (long end = steps + length; steps < end; ) {
        try (Trial trial = entrances.next(random)) {
          double began = trial.now();
          eventShare += watch(trial, end, climbs) ? 1 : 0;
          time += trial.now() - began;
        }
      }
      Crossing usual = climbs.busiest();
      Crossing first = climbs.choose(usual.threshold(), AIM * usual.count(), 4 * ENOUGH);
      first = first.count() == 0 && usual.count() >= 4 * ENOUGH ? usual : first;
      if (first.count() > 0 && time > 0) {
        Reservoir sample = new Reservoir();
        for (long end = steps + 2 * length; steps < end && sample.seen < 2 * KEPT; ) {
          gather(entrances.next(random), first.threshold(), end, sample);
        }
        if (sample.seen > 0) {
          enter(first.threshold(), sample);
          return first.count() / time;
        }
      }
    }
    return 0;
  }

  private void climb() {
    double chance = 1;
    int trials = TRIALS;
    while (trials <= MOST_TRIALS
        && chance > LEAST_CHANCE
        && thresholds.size() < MOST_LEVELS
        && steps < Repeat.MOST_STEPS) {
      Climbs climbs = new Climbs();
      int events = 0;
      for (int i = 0; i < trials; i++) {
        try (Trial trial = entrances.next(random)) {
          events += watch(trial, Repeat.MOST_STEPS, climbs) ? 1 : 0;
        }
      }
      eventShare = (double) events / trials;
      if (eventShare >= COMMON) {
        break;
      }
      Crossing next = climbs.choose(floor, AIM * trials, ENOUGH);
      Reservoir sample = new Reservoir();
      for (int i = 0; next.count() > 0 && i < trials; i++) {
        gather(entrances.next(random), next.threshold(), Repeat.MOST_STEPS, sample);
      }
      if (sample.seen > 0) {
        double pass = (next.count() + sample.seen) / (2.0 * trials);
        passes.add(pass);
        chance *= pass;
        enter(next.threshold(), sample);
        trials = TRIALS;
      } else if (events >= ENOUGH) {
        break;
      } else {
        trials *= 4;
      }
    }
    entrances.close();
  }

  private void enter(double threshold, Reservoir sample) {
    thresholds.add(threshold);
    floor = threshold;
    if (restart) {
      int level = thresholds.size();
      bottom = thresholds.get(Stages.lowest(level) - 1);
      afresh = thresholds.get(Stages.lowest(level + 1) - 1);
    }
    entrances.replace(sample.states, random);
  }

  /** Follows a trial for its life, noting its climbs; true if it met the rare event. */
  private boolean watch(Trial trial, long end, Climbs climbs) {
    double before = trial.numerator();
    double from = floor == Double.NEGATIVE_INFINITY ? trial.importance() : floor;
    double peak = from;
    do {
      double to = trial.importance();
      climbs.move(from, to);
      peak = Math.max(peak, to);
      from = to < afresh ? to : Math.max(from, to);
    } while (goesOn(trial, Math.min(from, afresh), Math.nextUp(from), end));
    if (!restart || floor > Double.NEGATIVE_INFINITY) {
      climbs.peak(peak);
    }
    return trial.numerator() != before;
  }

  /**
   * Follows a trial and closes it, offering the sample each state in which it crosses a threshold.
   */
  private void gather(Trial trial, double threshold, long end, Reservoir sample) {
    try (trial) {
      boolean mayCross = true;
      do {
        double importance = trial.importance();
        if (importance < threshold) {
          mayCross |= importance < afresh;
        } else if (mayCross) {
          mayCross = false;
          sample.offer(trial);
          if (!restart) {
            return;
          }
        }
      } while (mayCross
          ? goesOn(trial, bottom, threshold, end)
          : goesOn(trial, Math.min(threshold, afresh), Double.POSITIVE_INFINITY, end));
    }
  }

  /** Runs it until it leaves a range; false if it has ended, or the steps are spent. */
  private boolean goesOn(Trial trial, double low, double high, long end) {
    if (steps >= end || trial.importance() < bottom) {
      return false;
    }
    steps += trial.runWithin(low, high, end - steps);
    return !trial.isOver();
  }

  /** A uniform sample of bounded size. */
  private final class Reservoir {
    final List<Trial> states = new ArrayList<>();
    int seen;

    void offer(Trial trial) {
      int place = random.nextInt(++seen);
      if (states.size() < KEPT) {
        states.add(trial.branch(random.nextLong()));
      } else if (place < KEPT) {
        states.set(place, trial.branch(random.nextLong())).close();
      }
    }
  }
}
