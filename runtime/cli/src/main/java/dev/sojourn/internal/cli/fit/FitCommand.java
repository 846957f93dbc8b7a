package dev.sojourn.internal.cli.fit;

import dev.sojourn.internal.cli.option.ReportOption;
import dev.sojourn.internal.cli.page.CommandText;
import dev.sojourn.internal.experiment.store.OutputFile;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fit.FitResult;
import dev.sojourn.internal.fit.Fitter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Fits laws to a column. That nothing fits is a finding, so it too exits with 0. */
@Command(
    name = "fit",
    description = "Fits laws to a column of data, and prints a dist string for the best.",
    sortOptions = false,
    footer = {
      "",
      "If the file is ambiguous, say how to read it after its name:",
      "  'calls.csv?dates=dmy&decimal=comma'",
      "The options are comments, dates, decimal, encoding, header, missing, names, null,",
      "separator, sheet, skip, sort and zone."
    })
public final class FitCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DATA.csv",
      description = "A table of text, JSON Lines, an SWF log or an .xlsx workbook.")
  private String file = "";

  @Option(
      names = "--column",
      paramLabel = "NAME|N",
      description = "The column, by name or by number from 1, or a difference such as end-start.")
  private String column = "";

  @Option(
      names = "--gaps",
      description = "The column holds instants: fit the gaps between them. Implied by dates.")
  private boolean gaps;

  @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
  private String format = "table";

  @Mixin final ReportOption report = new ReportOption();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  @SuppressWarnings("UnusedVariable") // Picocli acts on it.
  private boolean help;

  @Spec
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  private CommandSpec spec;

  /** Picocli fills in the options. */
  public FitCommand() {}

  @Override
  public Integer call() throws IOException {
    String chosen = format.toLowerCase(Locale.ROOT);
    if (!chosen.equals("table") && !chosen.equals("json")) {
      throw new BadInput("fit has no format \"" + format + "\"; choose table or json");
    }
    Optional<OutputFile> page = report.file().map(output -> output.apartFrom(file, "the data"));
    FitResult findings = Fitter.fit(file, column, gaps);
    PrintWriter out = spec.commandLine().getOut();
    if (chosen.equals("json")) {
      FitJson.write(findings, out);
    } else {
      FitTable.write(findings, out);
    }
    out.flush();
    PrintWriter err = spec.commandLine().getErr();
    findings.warnings().forEach(warning -> err.println("warning: " + warning));
    page.flatMap(output -> output.write(FitPage.html(findings, CommandText.ofTool(spec))))
        .ifPresent(warning -> err.println("warning: " + warning));
    err.flush();
    return 0;
  }
}
