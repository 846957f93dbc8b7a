package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.List;

/** All points of a sweep in one table, in the form that the page's {@code overview.js} reads. */
final class Overview {
  private static final int MOST_METRICS = 60;
  private static final int METRICS_IN_VIEW = 6;
  private static final int MOST_SWEPT_COLUMNS = 3;

  private Overview() {}

  static Data of(Findings findings, List<PointResult> points, List<String> metrics) {
    List<String> swept = findings.swept();
    boolean apart =
        !swept.isEmpty()
            && swept.size() <= MOST_SWEPT_COLUMNS
            && points.stream().allMatch(point -> point.name().isEmpty());
    List<String> names = points.stream().map(point -> Views.label(findings, point)).toList();
    List<List<String>> keys =
        apart
            ? points.stream()
                .map(
                    point ->
                        swept.stream()
                            .map(name -> point.params.getOrDefault(name, "default"))
                            .toList())
                .toList()
            : names.stream().map(List::of).toList();
    return Data.block("overview")
        .with("keys", apart ? swept : List.of("Point"))
        .with("points", keys)
        .with("names", names)
        .with("paired", points.stream().map(point -> point.index).toList().indexOf(findings.base()))
        .with("first", METRICS_IN_VIEW)
        .with(
            "metrics",
            metrics.stream()
                .limit(MOST_METRICS)
                .map(name -> column(findings, name, points))
                .toList());
  }

  private static Data column(Findings findings, String name, List<PointResult> points) {
    List<Estimate> values = points.stream().map(point -> EstimateData.at(point, name)).toList();
    Data column = EstimateData.of(name, findings.unitOf(name), values);
    if (points.stream().anyMatch(point -> point.differences.containsKey(name))) {
      column.with(
          "paired",
          Chart.column(
              points,
              point ->
                  point.index == findings.base()
                      ? 0
                      : point.differences.getOrDefault(name, EstimateData.NONE).halfWidth()));
    }
    return column;
  }
}
