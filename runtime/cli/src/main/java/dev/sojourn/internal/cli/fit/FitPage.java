package dev.sojourn.internal.cli.fit;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Blocks.Tone;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.data.ColumnValues;
import dev.sojourn.internal.experiment.result.Version;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fit.FitResult;
import dev.sojourn.internal.fit.FittedLaw;
import dev.sojourn.internal.fit.Score;
import dev.sojourn.internal.fit.Summary;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The findings as a page. */
final class FitPage {
  private FitPage() {}

  static String html(FitResult findings, String command) {
    ColumnValues series = findings.series();
    String count =
        findings.summary().n()
            + (series.gaps() ? " gaps" : " values")
            + (series.dated() ? " in seconds" : "");
    HtmlPage page =
        new HtmlPage(
            "Fit report",
            series.column().matches("\\d+") ? "Column " + series.column() : series.column(),
            List.of(findings.file(), count));
    page.section("Result", "The law to give a source or a service.", result(findings));
    page.section("Charts", "The data against each fitted law, the best first.", charts(findings));
    List<List<String>> rows =
        findings.fits().stream().map(fit -> row(fit, findings.fits().get(0))).toList();
    page.section(
        "Laws",
        "Ranked by Akaike's criterion (AIC), where lower is better. A test rejects a law at p below "
            + Score.LEVEL
            + ".",
        rows.isEmpty()
            ? List.of()
            : List.of(
                Blocks.table(
                    "Fitted laws",
                    "nvmrmrr",
                    List.of("Law", "Tests", "AIC", "Behind", "KS distance", "KS p", "Chi-square p"),
                    rows)));
    page.section(
        "Reproduce",
        "With Sojourn " + Version.text() + " and the same file.",
        List.of(Blocks.code(command)));
    StringWriter plain = new StringWriter();
    FitTable.write(findings, new PrintWriter(plain));
    return page.html(plain.toString());
  }

  private static List<Data> result(FitResult findings) {
    List<Data> blocks = new ArrayList<>();
    List<String> lines = new ArrayList<>(findings.warnings());
    findings.poisson().ifPresent(verdict -> lines.add(0, verdict.reason()));
    FitTable.remark(findings).ifPresent(lines::add);
    Tone tone = findings.adequate() && findings.warnings().isEmpty() ? Tone.GOOD : Tone.WARN;
    blocks.add(
        Blocks.notice(tone, findings.adequate() ? "A family fits" : "No family fits", lines));
    blocks.add(
        Blocks.heading(findings.adequate() ? "The best law is:" : FitTable.fallback(findings)));
    blocks.add(Blocks.code(FitTable.attribute(findings)));

    Summary summary = findings.summary();
    blocks.add(
        Blocks.tiles(
            List.of(
                List.of("Mean", Digits.of(summary.mean(), 4), ""),
                List.of(
                    "Standard deviation",
                    Digits.of(summary.sd(), 4),
                    Double.isNaN(summary.cv())
                        ? ""
                        : Digits.of(summary.cv(), 3) + " times the mean"),
                List.of("Least", Digits.of(summary.min(), 4), ""),
                List.of("Greatest", Digits.of(summary.max(), 4), ""))));
    return blocks;
  }

  private static List<Data> charts(FitResult findings) {
    ColumnValues series = findings.series();
    FitCharts charts =
        new FitCharts(series.values(), series.gaps() ? "gap" : "value", findings.resolution());
    Map<String, List<Data>> views = new LinkedHashMap<>();
    List<FittedLaw> fits = new ArrayList<>(findings.fits());
    fits.sort(Comparator.comparing(fit -> !fit.dist().equals(findings.dist())));
    for (FittedLaw fit : fits) {
      List<Chart> shown =
          new ArrayList<>(
              List.of(
                  charts.histogram(fit.curve()),
                  charts.quantiles(fit.curve()),
                  charts.distribution(fit.curve())));
      correlation(findings).ifPresent(shown::add);
      views.put(fit.dist(), List.of(Blocks.gallery(shown)));
    }
    return List.of(
        views.isEmpty()
            ? Blocks.gallery(List.of(charts.histogram(null)))
            : Blocks.choice("Law", views));
  }

  private static Optional<Chart> correlation(FitResult findings) {
    List<Double> lags = findings.autocorrelation().lags();
    double[] x = IntStream.rangeClosed(1, lags.size()).asDoubleStream().toArray();
    double[] noise = new double[x.length];
    Arrays.fill(noise, 1.96 / Math.sqrt(findings.summary().n()));
    return lags.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart("Autocorrelation", "lag", x)
                .add("correlation", Chart.Style.BARS, Chart.column(lags, lag -> lag))
                .add("95% band if independent", Chart.Style.GUIDE, new double[x.length])
                .between(Arrays.stream(noise).map(y -> -y).toArray(), noise));
  }

  private static List<String> row(FittedLaw fit, FittedLaw best) {
    return List.of(
        fit.dist(),
        fit.rejected() ? "reject" : "pass",
        FitTable.fixed(fit.aic(), 1),
        FitTable.fixed(fit.aic() - best.aic(), 1),
        FitTable.fixed(fit.kolmogorovSmirnov().statistic(), 4),
        FitTable.chance(fit.kolmogorovSmirnov()),
        FitTable.chance(fit.chiSquare()));
  }
}
