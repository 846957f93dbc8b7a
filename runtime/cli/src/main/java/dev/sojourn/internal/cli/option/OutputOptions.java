package dev.sojourn.internal.cli.option;

import dev.sojourn.internal.cli.print.JsonPrinter;
import dev.sojourn.internal.cli.print.LawPrinter;
import dev.sojourn.internal.cli.print.TablePrinter;
import dev.sojourn.internal.experiment.result.Findings;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say how results are printed. */
public final class OutputOptions {
  private static final int MOST_WARNINGS = 20;

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "How results are printed (default: table).")
  String format = "table";

  /** Refuses a bad choice. Call it before the run. */
  public void check() {
    format = Arguments.choice("--format", format, "table", "json");
  }

  /** Prints the results to {@code out} and their warnings to {@code err}. */
  public void print(Findings findings, PrintWriter out, PrintWriter err) throws IOException {
    if (format.equals("json")) {
      JsonPrinter.print(findings, out);
    } else if (LawPrinter.handles(findings, format)) {
      LawPrinter.print(findings, format, out);
    } else {
      TablePrinter.print(findings, out);
    }
    out.flush();
    List<String> warnings = findings.warnings();
    for (String warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
      err.println("warning: " + warning);
    }
    if (warnings.size() > MOST_WARNINGS) {
      err.println(
          "warning: and "
              + (warnings.size() - MOST_WARNINGS)
              + " more; --format json lists them all");
    }
  }
}
