package dev.sojourn.internal.experiment.rare;

import java.util.SplittableRandom;

/**
 * RESTART with prolonged retrials (Villén-Altamirano). A trial that crosses a threshold upwards is
 * joined by retrials, and all are weighted down by the product of the factors up to there. Once one
 * has fallen well below that threshold it ends, or if it is the one that crossed, gets its weight
 * back and may split there again.
 */
final class Restart {
  private final Stages stages;
  private final SplittableRandom random;
  private final Repeat repeat;
  private final double[] weights;
  private long excursions;
  private double excursionBegan;

  private Restart(Stages stages, SplittableRandom random) {
    this.stages = stages;
    this.random = random;
    repeat = new Repeat(stages);
    excursions = random.nextLong(stages.thinning());
    weights = new double[stages.top() + 1];
    weights[0] = 1;
    double weight = (double) stages.thinning();
    for (int level = 1; level <= stages.top(); level++) {
      weight /= stages.factors()[level - 1];
      weights[level] = weight;
    }
  }

  /** Follows the main trial to its end. */
  static Repeat run(Trial main, Stages stages, SplittableRandom random) {
    Restart restart = new Restart(stages, random);
    Repeat repeat = restart.repeat;
    double before = main.denominator();
    restart.follow(main, 0);
    repeat.denominator = main.denominator() - before;
    return repeat;
  }

  private void follow(Trial trial, int born) {
    // The level whose weight it has. The one at which it is may be lower.
    int level = born;
    while (!trial.isOver()) {
      int reached = stages.levelOf(trial.importance());
      while (reached < Stages.lowest(level)) {
        level--;
      }
      if (level < born) {
        return;
      }
      if (level == 0 && reached > 0 && excursions++ % stages.thinning() != 0) {
        // The excursions that do split stand for this one.
        trial.runWithin(stages.start(1), Double.POSITIVE_INFINITY, Long.MAX_VALUE);
        continue;
      }
      // A jump over several thresholds splits at each in turn, and so do its retrials.
      while (level < reached) {
        split(trial, ++level);
      }
      double before = trial.numerator();
      long most = born == 0 ? Long.MAX_VALUE : Repeat.MOST_STEPS - repeat.steps;
      long steps =
          trial.runWithin(stages.start(Stages.lowest(level)), stages.start(level + 1), most);
      double added = weights[level] * (trial.numerator() - before);
      repeat.numerators[level] += added;
      repeat.climbs += level == 0 ? 0 : Math.abs(added) * (trial.now() - excursionBegan);
      repeat.steps += born == 0 ? 0 : steps;
      if (steps >= most) {
        throw new Explosion();
      }
    }
  }

  private void split(Trial trial, int level) {
    excursionBegan = level == 1 ? trial.now() : excursionBegan;
    repeat.entries[level] += weights[level] * stages.factors()[level - 1];
    for (int i = 1; i < stages.factors()[level - 1]; i++) {
      repeat.copies++;
      try (Trial retrial = trial.branch(random.nextLong())) {
        follow(retrial, level);
      }
    }
  }
}
