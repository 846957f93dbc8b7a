package dev.sojourn.internal.cli.rngtest;

import dev.sojourn.internal.cli.option.ReportOption;
import dev.sojourn.internal.cli.page.CommandText;
import dev.sojourn.internal.experiment.store.OutputFile;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.rngtest.Battery;
import dev.sojourn.internal.rngtest.RngReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tests a generator. It exits with 0 whatever the verdict, since the testing itself succeeded. */
@Command(
    name = "rng-test",
    description = "Tests a random number generator for uniformity and independence.",
    sortOptions = false)
public final class RngTestCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Parameters(
      paramLabel = "GENERATOR",
      description = {
        "xoshiro256++, mrg32k3a, or a JDK generator such as L64X128MixRandom.",
        "For teaching: 'lcg(a=17, c=1, m=250)', minstd, randu, midSquare, tausworthe,"
            + " laggedFibonacci, combined, blumBlumShub."
      })
  private String generator = "";

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed (default: 1, unless that would stall the generator).")
  private @Nullable Long seed;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many uniforms to test (default: 100000).")
  private int samples = 100_000;

  @Option(
      names = "--dimensions",
      paramLabel = "D",
      split = ",",
      defaultValue = "2,3,4",
      description = "The dimensions of the serial test (default: 2,3,4).")
  private List<Integer> dimensions = new ArrayList<>();

  @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
  private String format = "table";

  @Mixin final ReportOption reportOption = new ReportOption();

  @SuppressWarnings("UnusedVariable")
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  private boolean help;

  /** For picocli. */
  public RngTestCommand() {}

  @Override
  public Integer call() throws IOException {
    boolean json = format.equalsIgnoreCase("json");
    if (!json && !format.equalsIgnoreCase("table")) {
      throw new BadInput("--format is \"" + format + "\", but rng-test writes table or json");
    }
    Optional<OutputFile> page = reportOption.file();
    RngReport report =
        Battery.run(
            generator,
            seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
            samples,
            dimensions);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      RngJson.write(report, out);
    } else {
      RngTable.write(report, out);
    }
    out.flush();
    page.flatMap(output -> output.write(RngPage.html(report, CommandText.ofTool(spec))))
        .ifPresent(warning -> spec.commandLine().getErr().println("warning: " + warning));
    return 0;
  }
}
