package dev.sojourn.internal.fit;

import dev.sojourn.internal.data.ColumnValues;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.fit.FitResult.Verdict;
import dev.sojourn.internal.random.Laws;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Chooses among the fits, and says in words what speaks against them. */
final class Advice {
  /** Laws this close in AIC are as good as each other, so the simpler is chosen. */
  private static final double AS_GOOD = 2;

  /** A law this far behind in AIC has no support, whatever the tests say. */
  private static final double UNSUPPORTED = 10;

  private static final double MEAN_ERROR = 0.05;
  private static final int FEW = 30;

  private final String file;
  private final ColumnValues series;
  private final Observations sample;
  private final List<FittedLaw> fits;
  private final Autocorrelation correlation;

  Advice(String file, ColumnValues series, Observations sample, List<FittedLaw> fits) {
    this.file = file;
    this.series = series;
    this.sample = sample;
    this.fits = fits;
    correlation = Autocorrelation.of(series.values(), sample);
  }

  FitResult findings(List<String> notices) {
    Optional<FittedLaw> chosen = chosen(fits);
    boolean constant = sample.values.length == 1;
    boolean adequate = constant || chosen.isPresent();
    // An empirical law reads a column as it stands, so gaps get the closest family instead.
    if (!adequate && series.gaps()) {
      chosen = fits.stream().findFirst();
    }
    String dist =
        constant
            ? "const(value=" + Words.number(sample.min()) + ")"
            : chosen.map(FittedLaw::dist).orElseGet(this::empirical);
    return new FitResult(
        file,
        series,
        Summary.of(sample),
        sample.grid.step(),
        correlation,
        fits,
        dist,
        adequate,
        constant ? Optional.empty() : wholeNumbers(),
        series.gaps() ? Optional.of(poisson()) : Optional.empty(),
        warnings(notices, adequate, chosen));
  }

  private boolean isSupported(FittedLaw fit) {
    return !fit.rejected() && fit.aic() - fits.get(0).aic() <= UNSUPPORTED;
  }

  /** A count that sizes a batch or a loop needs a law of whole numbers, whichever fits best. */
  private Optional<String> wholeNumbers() {
    if (series.dated() || series.gaps() || !sample.isWhole()) {
      return Optional.empty();
    }
    List<FittedLaw> discrete = fits.stream().filter(fit -> fit.curve().discrete()).toList();
    return Optional.of(chosen(discrete).map(FittedLaw::dist).orElseGet(this::empirical));
  }

  private Optional<FittedLaw> chosen(List<FittedLaw> among) {
    List<FittedLaw> supported = among.stream().filter(this::isSupported).toList();
    return supported.stream()
        .filter(fit -> fit.aic() - supported.get(0).aic() <= AS_GOOD)
        .min(
            Comparator.<FittedLaw>comparingInt(fit -> fit.parameters().size())
                .thenComparing(FittedLaw::aic));
  }

  private String empirical() {
    return "empirical(file=" + literal(file) + ", column=" + literal(series.column()) + ")";
  }

  private static String literal(String text) {
    return text.contains("'") ? '"' + text + '"' : "'" + text + "'";
  }

  private Verdict poisson() {
    List<String> against = new ArrayList<>();
    if (fits.stream().noneMatch(fit -> fit.family().equals("exp") && isSupported(fit))) {
      double cv = Summary.of(sample).cv();
      against.add(
          "the gaps are not exponential"
              + (Math.abs(cv - 1) > 0.1
                  ? " (their coefficient of variation is " + brief(cv) + ", not 1)"
                  : ""));
    }
    if (correlation.ljungBox().rejects()) {
      against.add("successive gaps are correlated");
    }
    return against.isEmpty()
        ? new Verdict(true, "The arrivals are consistent with a Poisson process.")
        : new Verdict(
            false, "The arrivals are not Poisson: " + String.join(", and ", against) + ".");
  }

  private List<String> warnings(List<String> notices, boolean adequate, Optional<FittedLaw> fit) {
    List<String> warnings = new ArrayList<>(notices);
    if (!adequate) {
      warnings.add(
          "no family fits: the tests reject every likely one at the 1% level; "
              + (series.gaps()
                  ? "replay the file as a trace, since even the closest law may mislead"
                  : "draw from the data themselves with an empirical law"));
    }
    if (correlation.ljungBox().rejects()) {
      double strongest = Collections.max(correlation.lags(), Comparator.comparing(Math::abs));
      warnings.add(
          "the data are autocorrelated ("
              + brief(strongest)
              + " at lag "
              + (correlation.lags().indexOf(strongest) + 1)
              + "), but a law draws each value afresh and so misses their runs and bursts; replay"
              + " the file as a trace to keep them");
    }
    fit.flatMap(this::meanWarning).ifPresent(warnings::add);
    if (!series.gaps() && sample.values.length > 4 && neverFalls()) {
      warnings.add("the values never fall, so they may be instants; to fit their gaps add --gaps");
    }
    if (sample.min() < 0) {
      warnings.add("some values are negative, so these laws cannot serve as delays");
    }
    if (sample.size < FEW) {
      warnings.add(
          "with only " + sample.size + " values the tests can hardly tell the families apart");
    }
    return List.copyOf(warnings);
  }

  /** The most likely law need not keep the mean, and the mean sets the load of a queue. */
  private Optional<String> meanWarning(FittedLaw fit) {
    double mean = Laws.parse(fit.dist(), name -> OptionalDouble.empty()).mean();
    if (sample.min() < 0 || Math.abs(mean - sample.mean) <= MEAN_ERROR * sample.mean) {
      return Optional.empty();
    }
    return Optional.of(
        "the law's mean is "
            + (Double.isFinite(mean) ? brief(mean) : "infinite")
            + " but the data's is "
            + brief(sample.mean)
            + ", which changes the load of a model; consider another law of the list");
  }

  private boolean neverFalls() {
    double[] values = series.values();
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private static String brief(double value) {
    return Words.number(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
  }
}
