package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sweep of two parameters, as a grid of colours for each metric. */
final class HeatSection {
  private static final int MOST_SIDE = 50;
  private static final int MOST_VALUES = 10_000;
  private static final int MOST_MAPS = 24;

  private HeatSection() {}

  static void addTo(HtmlPage page, Findings findings, List<String> order, SizeBudget budget) {
    List<PointResult> points = findings.details();
    List<String> varied =
        findings.swept().stream().filter(name -> values(points, name).size() > 1).toList();
    if (varied.size() != 2) {
      return;
    }
    Map<List<String>, PointResult> grid = new HashMap<>();
    points.forEach(point -> grid.put(varied.stream().map(n -> value(point, n)).toList(), point));
    List<String> allRows = values(points, varied.get(0));
    List<String> allColumns = values(points, varied.get(1));
    // A list of scenarios may change two parameters and yet be no grid.
    if (grid.size() < points.size()
        || 2L * grid.size() <= (long) allRows.size() * allColumns.size()) {
      return;
    }
    List<String> rows = budget.spread(allRows, MOST_SIDE);
    List<String> columns = budget.spread(allColumns, MOST_SIDE);
    List<Data> maps = new ArrayList<>();
    int room = Math.min(MOST_MAPS, MOST_VALUES / (rows.size() * columns.size()));
    for (String metric : budget.first(order, room)) {
      List<Estimate> cells = new ArrayList<>();
      for (String row : rows) {
        for (String column : columns) {
          cells.add(EstimateData.at(grid.get(List.of(row, column)), metric));
        }
      }
      if (EstimateData.showSomething(cells)) {
        maps.add(
            EstimateData.of(metric, findings.unitOf(metric), cells)
                .with("type", "heat")
                .with("axes", varied)
                .with("rows", rows)
                .with("columns", columns)
                .with("chances", SweepSection.isChance(findings, metric)));
      }
    }
    if (maps.isEmpty()) {
      return;
    }
    List<Data> blocks =
        new ArrayList<>(List.of(Blocks.figures(maps).with("first", 4).with("across", 2)));
    SizeBudget.admit(blocks, rows.size(), allRows.size(), "values of " + varied.get(0), "");
    SizeBudget.admit(blocks, columns.size(), allColumns.size(), "values of " + varied.get(1), "");
    SizeBudget.admit(blocks, budget.of(room), order.size(), "maps", "--metrics chooses others.");
    page.section(
        "Heat map",
        "Each metric against "
            + String.join(" and ", varied)
            + ". Point at a cell to read it in full.",
        blocks);
  }

  private static String value(PointResult point, String name) {
    return point.params.getOrDefault(name, "default");
  }

  /** Numbers rise, and any other values follow in the order of the sweep. */
  private static List<String> values(List<PointResult> points, String name) {
    return points.stream()
        .map(point -> value(point, name))
        .distinct()
        .sorted(Comparator.comparingDouble(SweepAxis::number))
        .toList();
  }
}
