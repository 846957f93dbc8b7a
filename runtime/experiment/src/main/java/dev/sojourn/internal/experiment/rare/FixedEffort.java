package dev.sojourn.internal.experiment.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/**
 * Splitting with fixed effort, for a run that ends. Each stage starts the same number of trials
 * from the states in which the last stage first reached its threshold, and weights what they add by
 * the chance of getting so far.
 */
final class FixedEffort {
  private FixedEffort() {}

  /** Runs all stages; {@code start} gives a trial at time 0 whose future follows from a number. */
  static Repeat run(LongFunction<Trial> start, Stages stages, SplittableRandom random) {
    Repeat repeat = new Repeat(stages);
    Entrances entrances = new Entrances(start);
    double chance = 1;
    for (int level = 0; level <= stages.top() && chance > 0; level++) {
      double goal = stages.start(level + 1);
      double weight = chance / stages.effort();
      List<Trial> hits = new ArrayList<>();
      repeat.entries[level] = chance;
      for (int i = 0; i < stages.effort(); i++) {
        Trial trial = entrances.next(random);
        // The sums count from time 0, and the start handlers may have added to them.
        double numerator = level == 0 ? 0 : trial.numerator();
        double denominator = level == 0 ? 0 : trial.denominator();
        if (trial.importance() < goal) {
          repeat.steps += trial.runWithin(Double.NEGATIVE_INFINITY, goal, Long.MAX_VALUE);
        }
        repeat.numerators[level] += weight * (trial.numerator() - numerator);
        repeat.denominator += weight * (trial.denominator() - denominator);
        if (trial.isOver()) {
          trial.close();
        } else {
          hits.add(trial);
        }
      }
      repeat.copies += stages.effort();
      chance = weight * hits.size();
      entrances.replace(hits, random);
    }
    entrances.close();
    return repeat;
  }
}
