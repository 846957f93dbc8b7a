package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The warnings, and the metrics with their intervals. */
final class AnswerSection {
  private static final int MOST_ESTIMATES = 16_000;
  private static final int MOST_EFFECTS = 2000;
  private static final int MOST_POINTS = 500;
  private static final int MOST_WARNINGS = 200;
  private static final int WARNINGS_IN_VIEW = 5;
  private static final int ROWS_IN_VIEW = 12;
  private static final int TILES = 4;

  private final Findings findings;
  private final List<String> order;
  private final SizeBudget budget;

  AnswerSection(Findings findings, List<String> order, SizeBudget budget) {
    this.findings = findings;
    this.order = order;
    this.budget = budget;
  }

  void addTo(HtmlPage page) {
    List<Data> blocks = new ArrayList<>();
    addWarnings(blocks);
    List<PointResult> all = findings.details();
    List<PointResult> points = budget.spread(all, MOST_POINTS);
    List<String> kept = budget.first(order, MOST_ESTIMATES / Math.max(1, points.size()));
    Views views = new Views(findings);
    if (points.size() > 1) {
      views.add("All points", List.of(Overview.of(findings, points, kept)));
    }
    for (PointResult point : points) {
      List<Data> view = new ArrayList<>(point(point, kept));
      view.addAll(
          ContrastTables.of(findings, point, kept, budget.of(MOST_EFFECTS / points.size())));
      views.add(point, view);
    }
    blocks.addAll(views.blocks());
    SizeBudget.admit(blocks, points.size(), all.size(), "points", SizeBudget.IN_JSON);
    SizeBudget.admit(blocks, kept.size(), order.size(), "metrics", SizeBudget.IN_JSON);
    page.section(
        "Results",
        HtmlReporter.isSolved(findings)
            ? "These values are not estimates: they come from solving the model as a Markov chain."
            : "Each mean has a "
                + Digits.percent(findings.confidence(), 6)
                + " confidence interval, which measures the noise of the simulation and not the truth of the model.",
        blocks);
  }

  private void addWarnings(List<Data> blocks) {
    List<String> all = findings.warnings();
    List<String> kept = budget.first(all, MOST_WARNINGS);
    int inView = Math.min(WARNINGS_IN_VIEW, kept.size());
    if (inView > 0) {
      blocks.add(
          Blocks.notice(
              Blocks.Tone.WARN, Phrases.count(all.size(), "warning"), kept.subList(0, inView)));
    }
    if (kept.size() > inView) {
      blocks.add(Blocks.folded("More warnings", kept.subList(inView, kept.size())));
    }
    SizeBudget.admit(blocks, kept.size(), all.size(), "warnings", SizeBudget.IN_JSON);
  }

  private List<Data> point(PointResult point, List<String> kept) {
    boolean solved = HtmlReporter.isSolved(findings);
    List<List<String>> tiles = new ArrayList<>();
    for (String name : kept.stream().filter(point.metrics::containsKey).limit(TILES).toList()) {
      Estimate e = point.estimate(name);
      tiles.add(
          List.of(
              name,
              (Phrases.mean(e) + " " + findings.unitOf(name)).strip(),
              solved ? "exact" : Double.isNaN(e.halfWidth()) ? "no interval" : Phrases.margin(e)));
    }
    // A table too long to be seen whole starts with what matters, and not in the order of the
    // model.
    Map<String, Estimate> metrics = new LinkedHashMap<>();
    Set<String> wanted = new HashSet<>(kept);
    for (String name : kept.size() > 2 * ROWS_IN_VIEW ? kept : point.metrics.keySet()) {
      if (wanted.contains(name) && point.metrics.containsKey(name)) {
        metrics.put(name, point.estimate(name));
      }
    }
    List<String> heads =
        List.of(
            "Metric",
            "Mean",
            "Half-width",
            "Unit",
            Digits.percent(findings.confidence(), 6) + " interval",
            "Relative error",
            "n",
            "Details");
    List<List<String>> rows =
        metrics.entrySet().stream().map(each -> row(each.getKey(), each.getValue())).toList();
    List<Integer> used =
        IntStream.range(0, heads.size())
            .filter(column -> !solved || column < 2 || heads.get(column).equals("Unit"))
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    String kinds = String.join("", pick(List.of("n", "r", "r", "t", "m", "m", "m", "t"), used));
    return List.of(
        Blocks.tiles(tiles),
        Blocks.table(
                "Metrics",
                kinds,
                pick(heads, used),
                rows.stream().map(row -> pick(row, used)).toList())
            .with("first", ROWS_IN_VIEW));
  }

  private static List<String> pick(List<String> cells, List<Integer> columns) {
    return columns.stream().map(cells::get).toList();
  }

  private List<String> row(String name, Estimate e) {
    String interval =
        e.halfWidth() > 0
            ? Phrases.within(Phrases.isBound(e) ? 0 : e.mean() - e.halfWidth(), e)
                + " to "
                + Phrases.within(e.mean() + e.halfWidth(), e)
            : "";
    String details =
        e.details().entrySet().stream()
            .filter(detail -> !detail.getKey().equals(SmallCounts.UPPER_BOUND))
            .map(detail -> detail.getKey() + " " + Digits.of(detail.getValue(), 4))
            .collect(Collectors.joining(", "));
    return List.of(
        name,
        Phrases.mean(e),
        Phrases.margin(e),
        findings.unitOf(name),
        interval,
        e.halfWidth() > 0 && e.mean() != 0 ? Digits.percent(e.relativeError(), 2) : "",
        Phrases.count(e.n()),
        details);
  }
}
