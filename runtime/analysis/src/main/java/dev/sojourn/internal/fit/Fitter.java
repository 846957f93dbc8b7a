package dev.sojourn.internal.fit;

import dev.sojourn.internal.data.ColumnValues;
import dev.sojourn.internal.data.Columns;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Laws;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Fits every suitable family to a column, and ranks the results. */
public final class Fitter {
  private static final int FEWEST = 2;

  /** Variances must neither overflow nor vanish. */
  private static final double LARGEST = 1e100;

  private Fitter() {}

  /** Reads a column, or its gaps, and fits it. */
  public static FitResult fit(String file, String column, boolean gaps) {
    return fit(file, Columns.series(file, column, gaps));
  }

  static FitResult fit(String file, ColumnValues series) {
    int n = series.values().length;
    String place = file + ", column " + series.column() + ": ";
    if (n < FEWEST) {
      throw new BadInput(
          place
              + "a fit needs at least "
              + FEWEST
              + (series.gaps() ? " gaps" : " values")
              + ", but has "
              + n
              + "; add rows");
    }
    Observations sample = Observations.of(series.values(), series.gaps());
    double reach = Math.max(sample.max(), -sample.min());
    if (reach > LARGEST || (reach > 0 && reach < 1 / LARGEST)) {
      throw new BadInput(
          place + "values of size " + reach + " are beyond what can be fitted; change their unit");
    }
    List<FittedLaw> fits = sample.values.length == 1 ? List.of() : ranked(sample, series.dated());
    return new Advice(file, series, sample, fits).findings();
  }

  private static List<FittedLaw> ranked(Observations sample, boolean dated) {
    // Whole seconds between dates are rounded times, not counts.
    List<Candidate> candidates = dated ? new ArrayList<>() : CountingCandidates.of(sample);
    boolean counts = !candidates.isEmpty();
    candidates.addAll(ContinuousCandidates.of(sample));
    // On whole numbers the continuous uniform would only repeat the discrete one.
    candidates.removeIf(candidate -> counts && candidate.family.equals("uniform"));
    Observations condensed = sample.condensed();
    List<FittedLaw> fits = new ArrayList<>();
    for (Candidate candidate : candidates) {
      candidate.fit(sample, condensed).filter(Fitter::isLaw).ifPresent(fits::add);
    }
    fits.sort(Comparator.comparingDouble(FittedLaw::aic));
    Set<String> families = new HashSet<>();
    return fits.stream().filter(fit -> families.add(fit.family())).toList();
  }

  /** Extreme data can drive an estimate past what a model accepts. */
  private static boolean isLaw(FittedLaw fit) {
    try {
      Laws.parse(fit.dist(), name -> OptionalDouble.empty());
      return true;
    } catch (BadInput e) {
      return false;
    }
  }
}
