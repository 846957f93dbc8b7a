package dev.sojourn.internal.fit;

import dev.sojourn.internal.data.ColumnValues;
import dev.sojourn.internal.data.DataReader;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Laws;
import dev.sojourn.internal.time.TimeScale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Fits every suitable family to a column, and ranks the results. */
public final class Fitter {
  private static final int FEWEST = 2;

  /** Variances must neither overflow nor vanish. */
  private static final double LARGEST = 1e100;

  /** A point mass must gain this much in AIC, which is about a likelihood ratio at the 1% level. */
  private static final double ATOM_GAIN = 4;

  private Fitter() {}

  /** Reads a column, or its gaps, and fits it. */
  public static FitResult fit(String file, String column, boolean gaps) {
    DataReader reader = new DataReader(Storage.LOCAL).in(TimeScale.of(TimeUnit.SECONDS));
    ColumnValues series = reader.series(file, column, gaps);
    return fit(file, series, reader.notices().toArray(String[]::new));
  }

  static FitResult fit(String file, ColumnValues series, String... notices) {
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
    return new Advice(file, series, sample, fits).findings(List.of(notices));
  }

  private static List<FittedLaw> ranked(Observations sample, boolean timed) {
    List<FittedLaw> fits = fitted(candidates(sample, timed, false), sample);
    if (sample.min() == 0 && sample.counts[0] > 1 && sample.values.length > 2) {
      double share = (double) sample.counts[0] / sample.size;
      List<Candidate> inflated =
          candidates(sample.withoutLeast(), timed, true).stream()
              .map(candidate -> candidate.withZeros(share))
              .toList();
      // A hyperexponential law is no rival, since a very fast branch only mimics the point mass.
      double best =
          fits.stream()
              .filter(fit -> !fit.family().equals("hyperexp"))
              .mapToDouble(FittedLaw::aic)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      fitted(inflated, sample).stream()
          .filter(fit -> fit.aic() < best - ATOM_GAIN)
          .forEach(fits::add);
    }
    fits.sort(Comparator.comparingDouble(FittedLaw::aic));
    Set<String> families = new HashSet<>();
    return fits.stream().filter(fit -> families.add(fit.family())).toList();
  }

  private static List<Candidate> candidates(
      Observations sample, boolean timed, boolean besideZeros) {
    // Whole seconds are rounded times, not counts.
    List<Candidate> candidates =
        timed ? new ArrayList<>() : CountingCandidates.of(sample, besideZeros);
    boolean counts = !candidates.isEmpty();
    candidates.addAll(ContinuousCandidates.of(sample));
    // On whole numbers the continuous uniform would only repeat the discrete one.
    candidates.removeIf(candidate -> counts && candidate.family.equals("uniform"));
    return candidates;
  }

  private static List<FittedLaw> fitted(List<Candidate> candidates, Observations sample) {
    Observations condensed = sample.condensed();
    List<FittedLaw> fits = new ArrayList<>();
    for (Candidate candidate : candidates) {
      candidate.fit(sample, condensed).filter(Fitter::isLaw).ifPresent(fits::add);
    }
    return fits;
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
