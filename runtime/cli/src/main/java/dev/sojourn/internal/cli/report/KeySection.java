package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Chart.Style;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The keys of a {@code Tallies} and the copies of an array, side by side and as a network. */
final class KeySection {
  private static final int MOST_POINTS = 12;
  private static final int MOST_VALUES = 12_000;
  private static final int MOST_ROWS = 200;
  private static final int MOST_COLUMNS = 6;
  private static final int MOST_NAMES = 30;
  private static final int MOST_PLACES = 1000;
  private static final int FEWEST_PLACES = 7;
  private static final int MOST_WHISKERS = 60;

  private final Findings findings;
  private final SizeBudget budget;
  private final List<PointResult> points;

  private KeySection(Findings findings, SizeBudget budget) {
    this.findings = findings;
    this.budget = budget;
    points = budget.spread(findings.details(), MOST_POINTS);
  }

  static void addTo(HtmlPage page, Findings findings, List<String> order, SizeBudget budget) {
    KeySection section = new KeySection(findings, budget);
    Views keys = new Views(findings);
    Views maps = new Views(findings);
    for (PointResult point : section.points) {
      Map<String, List<KeyedMetric>> arrays = KeyedMetric.of(point, order);
      keys.add(point, section.view(point, arrays));
      maps.add(point, TopologyMaps.of(findings, arrays.values(), budget));
    }
    page.section(
        "By key",
        "The keys of each Tallies and the copies of each array, side by side.",
        keys.blocksOf(section.points.size()));
    page.section(
        "Topology",
        "Copies with labels such as a-b, drawn as links from a to b. Where a node stands means nothing.",
        maps.blocksOf(section.points.size()));
  }

  private List<Data> view(PointResult point, Map<String, List<KeyedMetric>> arrays) {
    List<Data> figures = new ArrayList<>();
    List<Data> blocks = new ArrayList<>();
    int left = budget.of(MOST_VALUES / points.size());
    for (Map.Entry<String, List<KeyedMetric>> array : arrays.entrySet()) {
      List<KeyedMetric> kept = new ArrayList<>();
      for (KeyedMetric metric : array.getValue()) {
        if (left > 0) {
          left -= Math.min(MOST_PLACES, metric.byKey().size());
          kept.add(metric);
          figures.add(figure(point, metric));
        }
      }
      if (kept.size() > 1 && kept.get(0).byKey().size() <= MOST_ROWS) {
        blocks.add(table(array.getKey(), kept.stream().limit(MOST_COLUMNS).toList()));
      }
    }
    if (!figures.isEmpty()) {
      blocks.add(0, Blocks.figures(figures).with("first", 4).with("across", 2));
    }
    int all = arrays.values().stream().mapToInt(List::size).sum();
    SizeBudget.admit(blocks, figures.size(), all, "charts", "--metrics chooses others.");
    return blocks;
  }

  private Data figure(PointResult point, KeyedMetric metric) {
    String unit = findings.unitOf(metric.pooled());
    List<String> all = metric.keys();
    if (metric.hasNumbers() && all.size() >= FEWEST_PLACES && all.size() <= MOST_PLACES) {
      Style style = all.size() <= MOST_WHISKERS ? Style.DOTS : Style.LINE;
      return new Chart(metric.name(), "key", Chart.column(all, SweepAxis::number))
          .add(metric.name(), style, metric.at(all))
          .unit(unit)
          .data();
    }
    List<String> keys = all.size() <= MOST_NAMES ? all : greatest(metric);
    Data figure = EstimateData.intervals(metric.name(), unit, "key", keys, metric.at(keys));
    if (keys.size() < all.size()) {
      figure.with("note", "the greatest " + keys.size() + " of " + Phrases.count(all.size()));
    }
    // A pooled count is a total, and lies beyond every key's.
    double pooled = EstimateData.at(point, metric.pooled()).mean();
    return metric.at(keys).stream().anyMatch(value -> value.mean() > pooled)
        ? figure.with("marks", List.of(Chart.markAt(pooled, "all")))
        : figure;
  }

  private static List<String> greatest(KeyedMetric metric) {
    // NaN, which is no data, sorts last.
    return metric.keys().stream()
        .sorted(Comparator.comparingDouble(key -> -metric.at(key).mean()))
        .limit(MOST_NAMES)
        .toList();
  }

  private Data table(String array, List<KeyedMetric> metrics) {
    List<String> heads = new ArrayList<>(List.of("Key"));
    metrics.forEach(each -> heads.add(Phrases.titled(each.name(), findings.unitOf(each.pooled()))));
    List<List<String>> rows = new ArrayList<>();
    for (String key : metrics.get(0).keys()) {
      List<String> row = new ArrayList<>(List.of(key));
      metrics.forEach(metric -> row.add(EstimateData.text(metric.at(key))));
      rows.add(row);
    }
    return Blocks.table(array + " by key", "n" + "r".repeat(metrics.size()), heads, rows)
        .with("first", 6);
  }
}
