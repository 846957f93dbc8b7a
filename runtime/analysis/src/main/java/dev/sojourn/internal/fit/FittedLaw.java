package dev.sojourn.internal.fit;

import java.util.List;

/**
 * The most likely law of one family.
 *
 * @param dist the law as a model writes it
 * @param parameters the estimates, in the order of {@code dist}
 */
public record FittedLaw(
    String family,
    String dist,
    List<Double> parameters,
    Curve curve,
    double logLikelihood,
    Score kolmogorovSmirnov,
    Score chiSquare) {

  /** Akaike's information criterion; lower is better. */
  public double aic() {
    return 2.0 * parameters.size() - 2 * logLikelihood;
  }

  public boolean rejected() {
    return kolmogorovSmirnov.rejects() || chiSquare.rejects();
  }
}
