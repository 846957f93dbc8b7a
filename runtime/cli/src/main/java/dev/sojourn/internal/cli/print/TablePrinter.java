package dev.sojourn.internal.cli.print;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Effect;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.time.TimeScale;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Results for a person to read. */
public final class TablePrinter {
  private static final int BAR = 40;

  private final Findings findings;
  private final Writer out;
  private final String interval;

  private TablePrinter(Findings findings, Writer out) {
    this.findings = findings;
    this.out = out;
    interval = "+/- " + Digits.percent(findings.confidence(), 6);
  }

  public static void print(Findings findings, Writer out) throws IOException {
    out.write(
        findings.model()
            + ", seed "
            + findings.seed()
            + (findings.timeScale().hasUnit() ? ", times in " + findings.timeScale().caption() : "")
            + (findings.partial() ? ": PARTIAL, the run was interrupted\n" : "\n"));
    TablePrinter printer = new TablePrinter(findings, out);
    for (PointResult point : findings.details()) {
      printer.metrics(point);
      printer.extras(point);
    }
  }

  /** Prints what was asked for besides the metrics. */
  static void printExtras(Findings findings, PointResult point, Writer out) throws IOException {
    new TablePrinter(findings, out).extras(point);
  }

  private void extras(PointResult point) throws IOException {
    LargeArrays arrays = new LargeArrays(point, findings.named());
    differences(point, arrays);
    effects(point);
    for (Map.Entry<String, List<Bin>> histogram : point.histograms.entrySet()) {
      if (arrays.folds(histogram.getKey())) {
        continue;
      }
      histogram(histogram.getKey(), histogram.getValue());
    }
    for (Map.Entry<String, List<Window>> means : point.transients.entrySet()) {
      if (arrays.folds(means.getKey())) {
        continue;
      }
      windows(means.getKey(), means.getValue());
    }
  }

  private void windows(String metric, List<Window> windows) throws IOException {
    TimeScale scale = findings.timeScale();
    TextTable table =
        scale.hasStart()
            ? table(1, "date", "from", "to", "mean", interval)
            : table(0, "from", "to", "mean", interval);
    for (Window window : windows) {
      List<String> row =
          cells(window.estimate(), Words.number(window.from()), Words.number(window.to()));
      row.addAll(0, scale.hasStart() ? List.of(scale.date(window.from())) : List.of());
      table.add(row);
    }
    section(metric + " over time", table);
  }

  private void metrics(PointResult point) throws IOException {
    Set<String> details = new LinkedHashSet<>();
    point.metrics.values().forEach(estimate -> details.addAll(estimate.details().keySet()));
    details.remove(SmallCounts.UPPER_BOUND);
    List<String> heads = new ArrayList<>(List.of("metric", "mean", interval, "relative", "n"));
    heads.addAll(details);
    boolean hasUnit = findings.timeScale().hasUnit();
    heads.addAll(hasUnit ? List.of("unit") : List.of());
    TextTable table = new TextTable(1, heads);
    LargeArrays arrays = new LargeArrays(point, findings.named());
    for (Map.Entry<String, Estimate> metric : point.metrics.entrySet()) {
      if (arrays.folds(metric.getKey())) {
        continue;
      }
      Estimate estimate = metric.getValue();
      List<String> row = cells(estimate, metric.getKey());
      Double bound = estimate.details().get(SmallCounts.UPPER_BOUND);
      if (bound != null) {
        row.set(2, "< " + Digits.of(bound, 2));
      }
      row.add(Digits.percent(estimate.relativeError(), 2));
      row.add(Long.toString(estimate.n()));
      for (String detail : details) {
        row.add(Digits.of(estimate.details().getOrDefault(detail, Double.NaN), 4));
      }
      row.addAll(hasUnit ? List.of(findings.unitOf(metric.getKey())) : List.of());
      table.add(row);
    }
    section(
        (point.name.isEmpty() ? "" : point.name + (point.params.isEmpty() ? "\n" : ": "))
            + (point.params.isEmpty() ? "" : Sweep.label(point.params) + "\n")
            + effort(point),
        table);
    arrays.printExtremes(out);
  }

  private String instant(double time) {
    return Digits.of(time, 9) + findings.timeScale().suffix(time);
  }

  private String effort(PointResult point) {
    String runs =
        findings.method().equals("replications")
            ? point.replications + (point.replications == 1 ? " replication" : " replications")
            : "one run (" + findings.method() + ")";
    return (findings.choseLength(point)
            ? "the model never ends, so this is its steady state, at a length chosen for it (--until sets one)\n"
            : "")
        + runs
        + (Double.isFinite(point.until) ? " until " + instant(point.until) : "")
        + (point.warmup > 0 || !point.curves.deciding.isEmpty()
            ? ", warm-up " + instant(point.warmup)
            : "")
        + (point.curves.deciding.isEmpty() ? "" : " (automatic)")
        + ", "
        + point.events
        + " events"
        + (point.partial ? ", PARTIAL" : point.precisionMet ? "" : ", PRECISION NOT REACHED");
  }

  private void differences(PointResult point, LargeArrays arrays) throws IOException {
    if (!point.differences.isEmpty()) {
      TextTable table = table(1, "metric", "difference", interval, "");
      for (Map.Entry<String, Estimate> metric : point.differences.entrySet()) {
        if (arrays.folds(metric.getKey())) {
          continue;
        }
        Estimate difference = metric.getValue();
        List<String> row = cells(difference, metric.getKey());
        boolean clear = Math.abs(difference.mean()) > difference.halfWidth();
        row.add(clear ? (difference.mean() > 0 ? "higher" : "lower") : "");
        table.add(row);
      }
      section("less " + findings.baseLabel() + ", on common random numbers", table);
    }
  }

  private void effects(PointResult point) throws IOException {
    if (!point.effects.isEmpty()) {
      TextTable table =
          table(2, "metric", "parameter", "from", "to", "slope", interval, "elasticity", interval);
      for (Effect effect : point.effects) {
        List<String> row =
            cells(
                effect.slope(),
                effect.metric(),
                effect.parameter(),
                Words.number(effect.from()),
                Words.number(effect.to()));
        row.addAll(cells(effect.elasticity()));
        table.add(row);
      }
      section("sensitivity", table);
    }
  }

  private void histogram(String metric, List<Bin> bins) throws IOException {
    double tallest = bins.stream().mapToDouble(bin -> bin.share().mean()).max().orElse(1);
    TextTable table = table(0, "from", "below", "share", interval, "");
    for (Bin bin : bins) {
      List<String> row = cells(bin.share(), Digits.of(bin.from(), 9), Digits.of(bin.to(), 9));
      int length = (int) Math.round(BAR * bin.share().mean() / tallest);
      row.add("#".repeat(length) + " ".repeat(BAR - length));
      table.add(row);
    }
    section("histogram of " + metric, table);
  }

  private void section(String title, TextTable table) throws IOException {
    out.write("\n" + title + "\n");
    table.print(out);
  }

  private static TextTable table(int textColumns, String... heads) {
    return new TextTable(textColumns, List.of(heads));
  }

  /** Some cells, then a mean and its half-width. */
  private static List<String> cells(Estimate estimate, String... before) {
    List<String> cells = new ArrayList<>(List.of(before));
    cells.add(Digits.of(estimate.mean(), 6));
    cells.add(Digits.of(estimate.halfWidth(), 2));
    return cells;
  }
}
