package dev.sojourn.internal.cli.rngtest;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Blocks.Tone;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.result.Version;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.rngtest.RngReport;
import dev.sojourn.internal.rngtest.TestResult;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A generator's test results as a page. */
final class RngPage {
  private static final double TURN = 30;
  private static final double TILT = 20;

  private RngPage() {}

  static String html(RngReport report, String command) {
    HtmlPage page =
        new HtmlPage(
            "Generator test",
            report.generator(),
            List.of(
                String.format(Locale.ROOT, "%,d values", report.samples()),
                "seed " + report.seed()));
    page.section(
        "Result",
        "A p-value very near 0, or very near 1, is unlike chance.",
        List.of(verdict(report), tests(report)));
    Optional<Planes> planes = Planes.holding(report.triples());
    double[] values = Chart.column(report.values(), u -> Math.rint(u * 1e5) / 1e5);
    page.section(
        "Pairs and triples",
        "Successive values as points. A sound generator fills the square, and the cube from every side.",
        List.of(
            Blocks.clouds(
                List.of(
                    cloud("Pairs", 2, values, report.pairs().size() + " points"),
                    cloud(
                            "Triples",
                            3,
                            values,
                            planes.isPresent()
                                ? "they lie on planes, seen edge-on"
                                : report.triples().size() + " points")
                        .with("turn", planes.map(Planes::turn).orElse(TURN))
                        .with("tilt", planes.map(Planes::tilt).orElse(TILT))))));
    page.section(
        "Reproduce", "With Sojourn " + Version.text() + ".", List.of(Blocks.code(command)));
    StringWriter plain = new StringWriter();
    RngTable.write(report, new PrintWriter(plain));
    return page.html(plain.toString());
  }

  private static Data verdict(RngReport report) {
    List<String> lines = new ArrayList<>(List.of(report.summary()));
    if (report.period() != null) {
      lines.add(report.period().explanation().strip());
    }
    return switch (report.verdict()) {
      case PASS -> Blocks.notice(Tone.GOOD, "No flaw found", lines);
      case SUSPECT -> Blocks.notice(Tone.WARN, "In doubt", lines);
      case FAIL -> Blocks.notice(Tone.BAD, "Unsound", lines);
    };
  }

  private static Data tests(RngReport report) {
    List<List<String>> rows = new ArrayList<>();
    for (TestResult outcome : report.outcomes()) {
      rows.add(
          List.of(
              outcome.test(),
              outcome.detail(),
              Digits.of(outcome.statistic(), 5),
              RngTable.probability(outcome.pValue()),
              RngTable.verdict(outcome)));
    }
    if (report.period() != null) {
      rows.add(List.of("period", "", "", "", report.period().verdict().word()));
    }
    return Blocks.table(
        "Tests", "ntmrv", List.of("Test", "On", "Statistic", "p-value", "Verdict"), rows);
  }

  private static Data cloud(String title, int dimensions, double[] values, String note) {
    return new Data()
        .with("title", title)
        .with("note", note)
        .with("dimensions", dimensions)
        .with("values", values);
  }
}
