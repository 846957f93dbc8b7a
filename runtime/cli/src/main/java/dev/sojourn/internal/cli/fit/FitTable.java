package dev.sojourn.internal.cli.fit;

import dev.sojourn.internal.data.ColumnValues;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.fit.Autocorrelation;
import dev.sojourn.internal.fit.FitResult;
import dev.sojourn.internal.fit.FittedLaw;
import dev.sojourn.internal.fit.Score;
import dev.sojourn.internal.fit.Summary;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;

/** The findings as a person reads them. */
final class FitTable {
  private static final String ROW = "%12s %10s %8s %7s %8s  %-8s  %s%n";

  private FitTable() {}

  static void write(FitResult findings, PrintWriter out) {
    describe(findings, out);
    if (!findings.fits().isEmpty()) {
      out.println();
      out.format(Locale.ROOT, ROW, "AIC", "behind", "KS D", "KS p", "chi2 p", "tests", "law");
    }
    for (FittedLaw fit : findings.fits()) {
      out.format(
          Locale.ROOT,
          ROW,
          fixed(fit.aic(), 1),
          fixed(fit.aic() - findings.fits().get(0).aic(), 1),
          fixed(fit.kolmogorovSmirnov().statistic(), 4),
          chance(fit.kolmogorovSmirnov()),
          chance(fit.chiSquare()),
          fit.rejected() ? "reject" : "pass",
          fit.dist());
    }
    out.println();
    findings.poisson().ifPresent(verdict -> out.println(verdict.reason()));
    remark(findings).ifPresent(out::println);
    if (!findings.adequate()) {
      out.println("No family fits. " + fallback(findings));
    }
    out.println(attribute(findings));
  }

  /** What else one who uses the law should know. */
  static Optional<String> remark(FitResult findings) {
    if (findings.series().dated() && !findings.dist().startsWith("empirical")) {
      return Optional.of(
          "The law is in seconds. In a model with another unit, write scale(LAW, by=1s).");
    }
    return findings
        .wholeDist()
        .filter(whole -> !whole.equals(findings.dist()))
        .map(whole -> "Where only whole numbers will do, use " + whole);
  }

  static String fallback(FitResult findings) {
    return findings.series().gaps() ? "The closest is:" : "To draw from the data themselves:";
  }

  static String attribute(FitResult findings) {
    return "dist = \"" + findings.dist().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static void describe(FitResult findings, PrintWriter out) {
    ColumnValues series = findings.series();
    Summary summary = findings.summary();
    out.println(
        findings.file()
            + ", column "
            + series.column()
            + ": "
            + summary.n()
            + (series.gaps() ? " gaps" : " values")
            + (series.dated() ? " in seconds" : "")
            + (findings.resolution() > 0 ? ", in steps of " + brief(findings.resolution()) : ""));
    out.println(
        "mean "
            + brief(summary.mean())
            + ", sd "
            + brief(summary.sd())
            + (Double.isNaN(summary.cv()) ? "" : ", cv " + brief(summary.cv()))
            + ", from "
            + brief(summary.min())
            + " to "
            + brief(summary.max()));
    Autocorrelation correlation = findings.autocorrelation();
    if (!correlation.lags().isEmpty()) {
      out.println(
          "autocorrelation "
              + fixed(correlation.lags().get(0), 3)
              + " at lag 1; Ljung-Box p "
              + chance(correlation.ljungBox()));
    }
  }

  static String chance(Score score) {
    return Double.isNaN(score.p()) ? "-" : score.p() < 0.001 ? "<0.001" : fixed(score.p(), 3);
  }

  static String fixed(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  private static String brief(double value) {
    return Words.number(BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
  }
}
