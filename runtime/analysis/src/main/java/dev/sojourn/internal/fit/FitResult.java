package dev.sojourn.internal.fit;

import dev.sojourn.internal.data.ColumnValues;
import java.util.List;
import java.util.Optional;

/**
 * All that fitting found.
 *
 * @param series the data, in the order of the file
 * @param resolution the step to which the data are rounded, or 0 if they are taken as exact
 * @param fits by rising AIC; empty if all values are equal
 * @param dist the law to use: the chosen fit, or else the next best thing
 * @param adequate whether {@code dist} is a family that the tests do not reject
 * @param wholeDist for counts, the law to use where only whole numbers will do
 * @param poisson for gaps, whether they could be those of a Poisson process
 */
public record FitResult(
    String file,
    ColumnValues series,
    Summary summary,
    double resolution,
    Autocorrelation autocorrelation,
    List<FittedLaw> fits,
    String dist,
    boolean adequate,
    Optional<String> wholeDist,
    Optional<Verdict> poisson,
    List<String> warnings) {

  /** A yes or no, and a sentence that gives the reason. */
  public record Verdict(boolean holds, String reason) {}
}
