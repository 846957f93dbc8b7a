package dev.sojourn.benchmarks.processes;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Times M/M/1 as a process, by where it waits and by what built it, from the launch of java on. */
public final class WaitSpeed implements Callable<Integer> {
  @Option(names = "--jar", description = "The sojourn.jar to time.")
  Path jar = Path.of("processor/target/sojourn.jar");

  @Option(names = "--against", description = "Another sojourn.jar, for the plain model.")
  @Nullable Path against;

  @Option(names = "--ecj", description = "The jar of Eclipse's compiler.")
  @Nullable Path ecj;

  @Option(names = "--gradle", description = "The launcher of Gradle 8 or later.")
  @Nullable String gradle;

  @Option(names = "--folder", description = "Where the models are built.")
  Path folder = Path.of("examples/benchmarks/target/waits");

  @Option(names = "--built", description = "Time what an earlier call has built.")
  boolean built;

  @Option(names = "--rounds")
  int rounds = 5;

  @Option(names = "--until", description = "The length of the long run.")
  String until = "3e7";

  private record Row(String name, Path jar, String build, String model) {}

  private WaitSpeed() {}

  /** Prints the medians. The rows take turns, and a ratio is taken within each round. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new WaitSpeed()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Row> rows = build();
    double[][] launches = new double[rows.size()][rounds];
    double[][] runs = new double[rows.size()][rounds];
    double[][] ratios = new double[rows.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < rows.size(); i++) {
        launches[i][round] = seconds(rows.get(i), "1000");
        runs[i][round] = seconds(rows.get(i), until);
        ratios[i][round] = runs[i][round] / runs[0][round];
      }
    }
    for (int i = 0; i < rows.size() && rounds > 0; i++) {
      System.out.printf(
          Locale.ROOT,
          "%-32s launch %.2f s; until %s: %.2f s, %.2f times the first%n",
          rows.get(i).name(),
          median(launches[i]),
          until,
          median(runs[i]),
          median(ratios[i]));
    }
    return 0;
  }

  private List<Row> build() throws IOException, InterruptedException {
    Path own = jar.toAbsolutePath();
    List<String> javac = List.of(WaitBuilds.tool("javac"));
    List<Row> rows = new ArrayList<>();
    rows.add(compiled(new Row("plain, javac", own, "javac", "Plain"), javac));
    rows.add(new Row("three calls deep, javac", own, "javac", "Deep"));
    if (ecj != null) {
      List<String> eclipse =
          List.of(WaitBuilds.tool("java"), "-jar", "" + ecj.toAbsolutePath(), "-17");
      rows.add(compiled(new Row("three calls deep, ecj", own, "ecj", "Deep"), eclipse));
    }
    if (gradle != null) {
      rows.add(new Row("three calls deep, Gradle rebuilt", own, "gradle", "Deep"));
      if (!built) {
        WaitBuilds.incrementally(folder.resolve("gradle"), own, gradle);
      }
    }
    if (against != null) {
      Row other = new Row("plain, the other jar", against.toAbsolutePath(), "other", "Plain");
      rows.add(compiled(other, javac));
    }
    return rows;
  }

  private Row compiled(Row row, List<String> compiler) throws IOException, InterruptedException {
    if (!built) {
      WaitBuilds.compile(folder.resolve(row.build()), row.jar(), compiler);
    }
    return row;
  }

  private double seconds(Row row, String horizon) throws IOException, InterruptedException {
    Path classes = folder.resolve(row.build()).resolve(WaitBuilds.CLASSES);
    String path = row.jar() + File.pathSeparator + classes;
    ProcessBuilder builder =
        new ProcessBuilder(
                WaitBuilds.tool("java"), "-cp", path, row.model() + "Simulator", "--until", horizon)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    long began = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException("this failed: " + String.join(" ", builder.command()));
    }
    return (System.nanoTime() - began) / 1e9;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
