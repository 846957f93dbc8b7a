package dev.sojourn.internal.cli.print;

import dev.sojourn.Estimate;
import dev.sojourn.Results;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** What was chosen and why, for a person to read before the tables of metrics. */
public final class OptimumText {
  private static final int WIDTH = 100;
  private static final int MOST_ROWS = 6;

  private OptimumText() {}

  public static void print(Findings findings, Optimum optimum, Writer out) throws IOException {
    out.write(optimum.question() + "\n\n" + headline(findings, optimum) + "\n");
    for (String line : evidence(findings, optimum, OptimumText::both)) {
      out.write("  " + line + "\n");
    }
    out.write("\n" + wrapped(optimum.guarantee()) + "\n");
    if (optimum.finalists().size() > 1) {
      out.write("\nfinalists, on the runs that judged them\n");
      TextTable table = new TextTable(2, heads(optimum));
      rows(optimum, OptimumText::both).stream().limit(MOST_ROWS).forEach(table::add);
      table.print(out);
    }
    out.write("\n" + wrapped(cost(findings, optimum)) + "\n\n");
  }

  public static String headline(Findings findings, Optimum optimum) {
    PointResult best = optimum.best();
    if (best == null) {
      return findings.details().isEmpty()
          ? "Best: none"
          : "Best: none; the nearest is " + findings.label(findings.details().get(0));
    }
    return (optimum.ending() == Optimum.Ending.FINISHED ? "Best: " : "BEST SO FAR: ")
        + findings.label(best);
  }

  /** The metrics that decided, at the design and at the neighbour that was rejected. */
  public static List<String> evidence(
      Findings findings, Optimum optimum, Function<Estimate, String> wording) {
    List<String> lines = new ArrayList<>();
    for (PointResult point : findings.details()) {
      for (String metric : metrics(optimum)) {
        Estimate estimate = point.metrics.get(metric);
        if (estimate != null) {
          lines.add(
              metric
                  + " = "
                  + wording.apply(estimate)
                  + (point.index == 0
                      ? ""
                      : " at " + findings.label(point) + ", which is rejected"));
        }
      }
    }
    return lines;
  }

  private static Collection<String> metrics(Optimum optimum) {
    return optimum.finalists().isEmpty()
        ? List.of()
        : optimum.finalists().get(0).metrics().keySet();
  }

  private static boolean isCompared(Optimum optimum) {
    return optimum.best() != null && metrics(optimum).contains(optimum.objective());
  }

  public static List<String> heads(Optimum optimum) {
    List<String> heads = new ArrayList<>(List.of("design", "verdict"));
    heads.addAll(metrics(optimum));
    heads.addAll(isCompared(optimum) ? List.of("less the best") : List.of());
    heads.add("n");
    return heads;
  }

  public static List<List<String>> rows(Optimum optimum, Function<Estimate, String> wording) {
    List<List<String>> rows = new ArrayList<>();
    for (Results.Finalist finalist : optimum.finalists()) {
      List<String> row =
          new ArrayList<>(
              List.of(Sweep.label(finalist.name(), finalist.params()), finalist.verdict()));
      finalist.metrics().values().forEach(estimate -> row.add(wording.apply(estimate)));
      if (isCompared(optimum)) {
        row.add(rows.isEmpty() ? "" : wording.apply(finalist.difference()));
      }
      row.add(
          Long.toString(
              finalist.metrics().values().stream().mapToLong(Estimate::n).max().orElse(0)));
      rows.add(row);
    }
    return rows;
  }

  public static String cost(Findings findings, Optimum optimum) {
    String how =
        switch (optimum.strategy()) {
          case RANKING -> "Ranking";
          case BISECTION -> "Bisection";
          case R_SPLINE, ASTRO_DF -> "The search";
        };
    String designs = optimum.designs() + (optimum.designs() == 1 ? " design" : " designs");
    String time = " in " + Digits.of(optimum.seconds(), 2) + " s.";
    long unstable =
        optimum.failures().values().stream().filter(why -> why.startsWith("unstable")).count();
    return (findings.method().equals(Solver.METHOD)
            ? how + " solved " + designs + time
            : how
                + " tried "
                + designs
                + ", and took "
                + optimum.replications()
                + " replications and "
                + optimum.events()
                + " events"
                + time)
        + (unstable == 0 ? "" : " " + unstable + (unstable == 1 ? " was" : " were") + " unstable.");
  }

  private static String both(Estimate estimate) {
    return Digits.of(estimate.mean(), 6)
        + (estimate.halfWidth() > 0 ? " +/- " + Digits.of(estimate.halfWidth(), 2) : "");
  }

  /** Each sentence starts a line, so that a phrase is found whole. */
  private static String wrapped(String text) {
    StringBuilder lines = new StringBuilder();
    int start = 0;
    for (String word : text.split(" ", -1)) {
      if (lines.length() > start) {
        boolean breaks =
            lines.length() - start + word.length() >= WIDTH
                || lines.charAt(lines.length() - 1) == '.';
        lines.append(breaks ? '\n' : ' ');
        start = breaks ? lines.length() : start;
      }
      lines.append(word);
    }
    return lines.toString();
  }
}
