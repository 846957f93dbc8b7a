package dev.sojourn.internal.cli.option;

import dev.sojourn.internal.cli.print.CsvPrinter;
import dev.sojourn.internal.cli.print.JsonPrinter;
import dev.sojourn.internal.cli.print.LawPrinter;
import dev.sojourn.internal.cli.print.OptimumText;
import dev.sojourn.internal.cli.print.TablePrinter;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.store.OutputFile;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how and where results are printed. */
public final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "How results are printed (default: table).")
  String format = "table";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the results to this file, in one step, instead of printing them.")
  @Nullable String output;

  private @Nullable OutputFile file;

  /** Refuses a bad choice, or a file that cannot be written. Call it before the run. */
  public void check(Experiments experiment) {
    format = OptionValues.choice("--format", format, "table", "json", "csv");
    if (output != null) {
      file =
          new OutputFile("the results", OptionValues.path("--output", output))
              .checked()
              .apartFrom(experiment.plan());
      experiment.plan().otherFiles.put(file.path(), file.what());
    }
  }

  /** Prints the results to {@code out}, or to their file, and their warnings to {@code err}. */
  public void print(Findings findings, PrintWriter out, PrintWriter err) throws IOException {
    if (file == null) {
      write(findings, out);
    } else {
      try {
        file.write(to -> write(findings, to)).ifPresent(text -> err.println("warning: " + text));
      } catch (BadInput failure) {
        write(findings, out);
        throw new BadInput(failure.getMessage() + "; they were printed instead");
      }
    }
    List<String> warnings = findings.warnings();
    for (String warning : warnings.subList(0, Math.min(Findings.MOST_SHOWN, warnings.size()))) {
      err.println("warning: " + warning);
    }
    if (warnings.size() > Findings.MOST_SHOWN) {
      err.println(
          "warning: and "
              + (warnings.size() - Findings.MOST_SHOWN)
              + " more; --format json lists them all");
    }
  }

  private void write(Findings findings, Writer out) throws IOException {
    if (findings.optimum != null && format.equals("table")) {
      OptimumText.print(findings, findings.optimum, out);
    }
    if (format.equals("json")) {
      JsonPrinter.print(findings, out);
    } else if (LawPrinter.handles(findings, format)) {
      LawPrinter.print(findings, format, out);
    } else if (format.equals("csv")) {
      CsvPrinter.print(findings, out);
    } else {
      TablePrinter.print(findings, out);
    }
    out.flush();
  }
}
