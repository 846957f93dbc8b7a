package dev.sojourn.internal.cli.option;

import dev.sojourn.internal.experiment.store.OutputFile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of a tool that can also write its findings as a page. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write the findings, with charts, to one page that opens offline.")
  @Nullable String report;

  /** The file that was asked for. Call it before the work, since it refuses a bad one. */
  public Optional<OutputFile> file() {
    return Optional.ofNullable(report)
        .map(name -> new OutputFile("the report", OptionValues.path("--report", name)).checked());
  }
}
