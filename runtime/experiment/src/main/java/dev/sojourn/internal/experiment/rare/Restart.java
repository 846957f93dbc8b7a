package dev.sojourn.internal.experiment.rare;

import java.util.SplittableRandom;

/**
 * RESTART (Villén-Altamirano). A trial that crosses a threshold upwards is joined by retrials, each
 * of which ends when it falls below that threshold. What happens at a level is weighted down by the
 * product of the factors up to there.
 */
final class Restart {
  private final Stages stages;
  private final SplittableRandom random;
  private final Repeat repeat;
  private long excursions;

  private Restart(Stages stages, SplittableRandom random) {
    this.stages = stages;
    this.random = random;
    repeat = new Repeat(stages);
    excursions = random.nextLong(stages.thinning());
  }

  /** Follows the main trial to its end. */
  static Repeat run(Trial main, Stages stages, SplittableRandom random) {
    Restart restart = new Restart(stages, random);
    Repeat repeat = restart.repeat;
    double before = main.denominator();
    restart.follow(main, 0);
    repeat.denominator = main.denominator() - before;
    double weight = (double) stages.thinning();
    for (int level = 1; level <= stages.top(); level++) {
      repeat.entries[level] *= weight;
      weight /= stages.factors()[level - 1];
      repeat.numerators[level] *= weight;
    }
    return repeat;
  }

  private void follow(Trial trial, int born) {
    int level = born;
    double sum = trial.numerator();
    boolean isAlive = true;
    while (isAlive) {
      int reached = stages.levelOf(trial.importance());
      if (reached < born) {
        return;
      }
      if (level == 0 && reached > 0 && excursions++ % stages.thinning() != 0) {
        isAlive = passOver(trial);
        sum = trial.numerator();
        continue;
      }
      // A jump over several thresholds splits at each in turn, and so do its retrials.
      while (level < reached) {
        split(trial, ++level);
      }
      level = reached;
      isAlive = trial.step();
      double after = trial.numerator();
      repeat.numerators[level] += after - sum;
      sum = after;
      if (born > 0 && ++repeat.steps > Repeat.MOST_STEPS) {
        throw new Explosion();
      }
    }
  }

  private void split(Trial trial, int level) {
    repeat.entries[level]++;
    for (int i = 1; i < stages.factors()[level - 1]; i++) {
      repeat.copies++;
      try (Trial retrial = trial.branch(random.nextLong())) {
        follow(retrial, level);
      }
    }
  }

  /** Goes through an excursion that those which do split will stand for. */
  private boolean passOver(Trial main) {
    boolean isAlive = main.step();
    while (isAlive && stages.levelOf(main.importance()) > 0) {
      isAlive = main.step();
    }
    return isAlive;
  }
}
