package dev.sojourn.internal.cli.rngtest;

import dev.sojourn.internal.rngtest.Period;
import dev.sojourn.internal.rngtest.RngReport;
import dev.sojourn.internal.rngtest.TestResult;
import java.io.PrintWriter;
import java.util.Locale;

/** A generator's test results, for reading. */
final class RngTable {
  /** How many of the first uniforms are printed. */
  static final int SHOWN = 5;

  private RngTable() {}

  static void write(RngReport report, PrintWriter out) {
    out.println(
        report.generator() + ", seed " + report.seed() + ", " + report.samples() + " values");
    if (!report.states().isEmpty()) {
      out.println(
          "first states: "
              + String.join(", ", report.states().stream().map(String::valueOf).toList()));
    }
    out.println(
        "first values: "
            + String.join(
                ", ",
                report.values().stream()
                    .limit(SHOWN)
                    .map(u -> String.format(Locale.ROOT, "%.10f", u))
                    .toList()));
    out.println();
    row(out, "test", "on", "statistic", "p-value", "verdict");
    for (TestResult outcome : report.outcomes()) {
      row(
          out,
          outcome.test(),
          outcome.detail(),
          String.format(Locale.ROOT, "%.5g", outcome.statistic()),
          probability(outcome.pValue()),
          verdict(outcome));
    }
    Period period = report.period();
    if (period != null) {
      row(out, "period", "", "", "", period.verdict().word());
      out.println();
      out.print(period.explanation());
    }
    out.println();
    out.println(report.summary());
  }

  static String verdict(TestResult outcome) {
    return outcome.verdict().word() + (outcome.tooEven() ? " (too even)" : "");
  }

  private static void row(
      PrintWriter out, String test, String on, String statistic, String p, String verdict) {
    out.println(
        String.format(Locale.ROOT, "%-18s  %-20s  %10s  %8s  %s", test, on, statistic, p, verdict));
  }

  static String probability(double p) {
    if (p < 1e-15 || p > 0.9999) {
      return p < 0.5 ? "<1e-15" : ">0.9999";
    }
    return String.format(Locale.ROOT, p < 0.001 ? "%.1e" : "%.4f", p);
  }
}
