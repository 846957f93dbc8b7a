package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.kernel.ClassMeters;
import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The entities that runs leave inside, which are in no lifetime and tend to be the slow ones. Those
 * inside at the warm-up make up for as many, so in a steady state there is nothing to warn of.
 */
public final class Survivors implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final double NOTABLE_SHARE = 0.01;
  private static final double NOTABLE_SHIFT = 0.05;

  private final ArrayList<Balance> classes = new ArrayList<>();
  private long runs;

  /** Of one class. All but {@code atEnd} are changes since the warm-up, summed over the runs. */
  private record Balance(
      String name,
      double atEnd,
      double inside,
      double insideSquared,
      double age,
      double finished,
      double lifetime)
      implements Serializable {
    Balance plus(Balance other) {
      return new Balance(
          name,
          atEnd + other.atEnd,
          inside + other.inside,
          insideSquared + other.insideSquared,
          age + other.age,
          finished + other.finished,
          lifetime + other.lifetime);
    }
  }

  /** What a run has gained since {@code warmup}, an earlier reading that may be empty. */
  public static Survivors of(Replication run, Survivors warmup) {
    Survivors survivors = new Survivors();
    survivors.runs = 1;
    Collection<ClassMeters> all = run.kernel().population().classes();
    for (ClassMeters meters : all) {
      Balance before =
          warmup.runs == 0
              ? new Balance("", 0, 0, 0, 0, 0, 0)
              : warmup.classes.get(survivors.classes.size());
      double gained = (double) meters.inside() - before.inside;
      survivors.classes.add(
          new Balance(
              meters.name(),
              (double) meters.inside(),
              gained,
              gained * gained,
              meters.age() - before.age,
              (double) meters.lifetimes().count() - before.finished,
              meters.lifetimes().sum() - before.lifetime));
    }
    return survivors;
  }

  public void addAll(Survivors other) {
    for (int i = 0; i < other.classes.size(); i++) {
      if (runs == 0) {
        classes.add(other.classes.get(i));
      } else {
        classes.set(i, classes.get(i).plus(other.classes.get(i)));
      }
    }
    runs += other.runs;
  }

  /** A class of which none has finished is taken to be there for good, as in a closed network. */
  public void warn(List<String> warnings) {
    for (Balance sum : classes) {
      double all = sum.finished + sum.inside;
      if (sum.finished == 0 || sum.atEnd == 0 || all <= 0) {
        continue;
      }
      double shown = sum.lifetime / sum.finished;
      double least = (sum.lifetime + sum.age) / all;
      boolean areOld = least > (1 + NOTABLE_SHIFT) * shown && least - shown > 1e-9 * least;
      if (areOld || areMany(sum, all)) {
        warnings.add(
            sum.name
                + ".unfinished is "
                + Digits.of(sum.atEnd / (double) runs, 3)
                + ": "
                + Digits.percent(sum.atEnd / (sum.finished + sum.atEnd), 2)
                + " are still inside when a run ends, and means, quantiles and shares leave them out"
                + (areOld
                    ? " (with their ages so far, the mean lifetime is "
                        + Digits.of(least, 3)
                        + " and not "
                        + Digits.of(shown, 3)
                        + ")"
                    : "")
                + "; let the model empty, with @Source(until = ...) and no horizon, or run longer");
      }
    }
  }

  /** Whether they could move a share by more than its noise, and are not more by mere chance. */
  private boolean areMany(Balance sum, double all) {
    if (sum.inside < NOTABLE_SHARE * all || sum.inside <= Math.sqrt(all)) {
      return false;
    }
    double atWarmup = sum.atEnd - sum.inside;
    double variance = sum.insideSquared - sum.inside * sum.inside / (double) runs;
    return atWarmup == 0
        || (runs < 5 ? sum.inside > 2 * atWarmup : sum.inside * sum.inside > 12 * variance);
  }
}
