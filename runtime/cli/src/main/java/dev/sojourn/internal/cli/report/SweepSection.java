package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.exact.ExactRun;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.RareStages;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Each metric against the swept parameter, with its confidence band. */
final class SweepSection {
  private static final int MOST_CURVES = 8;
  private static final int MOST_PLACES = 300;
  private static final int MOST_VALUES = 15_000;
  private static final int MOST_CHARTS = 120;

  private SweepSection() {}

  static void addTo(HtmlPage page, Findings findings, List<String> order, SizeBudget budget) {
    if (findings.details().size() < 2) {
      return;
    }
    SweepAxis axis = SweepAxis.of(findings);
    List<String> curves = budget.spread(List.copyOf(axis.curves().keySet()), MOST_CURVES);
    List<Double> all = axis.places();
    List<Double> places =
        axis.names().isEmpty() ? budget.spread(all, MOST_PLACES) : budget.first(all, MOST_PLACES);
    List<String> metrics =
        budget.first(order, Math.min(MOST_CHARTS, MOST_VALUES / (curves.size() * places.size())));
    List<Data> blocks = new ArrayList<>();
    blocks.add(
        Blocks.gallery(
            metrics.stream()
                .map(metric -> chart(findings, metric, axis, curves, places))
                .toList()));
    SizeBudget.admit(blocks, curves.size(), axis.curves().size(), "curves of each chart", "");
    SizeBudget.admit(blocks, places.size(), all.size(), "points of each curve", "");
    SizeBudget.admit(blocks, metrics.size(), order.size(), "charts", "--metrics chooses others.");
    String key =
        (axis.names().isEmpty() ? " A band" : " A whisker")
            + " is the "
            + Digits.percent(findings.confidence(), 6)
            + " confidence interval of each point.";
    page.section(
        "Sweep",
        "Each metric against " + axis.title() + "." + (HtmlReporter.isSolved(findings) ? "" : key),
        blocks);
  }

  static boolean isChance(Findings findings, String metric) {
    RareStages rare = findings.details().get(0).curves.stages;
    return metric.endsWith(".loss") || (rare != null && rare.metric().equals(metric));
  }

  private static Chart chart(
      Findings findings, String metric, SweepAxis axis, List<String> curves, List<Double> places) {
    double[] x = Chart.column(places, place -> place);
    Chart chart = new Chart(metric, axis.title(), x).unit(findings.unitOf(metric));
    if (isChance(findings, metric)) {
      chart.ofSmallChances();
    }
    boolean numeric = axis.names().isEmpty();
    if (!numeric) {
      chart.categories(axis.names().subList(0, x.length));
    } else if (x[0] > 0 && x[x.length - 1] >= 100 * x[0] && x[x.length / 2] < x[x.length - 1] / 5) {
      chart.logarithmic();
    }
    for (String label : curves) {
      Map<Double, PointResult> curve = Objects.requireNonNull(axis.curves().get(label));
      List<Estimate> values =
          places.stream().map(curve::get).map(point -> EstimateData.at(point, metric)).toList();
      chart.add(
          curves.size() == 1 ? "estimate" : label,
          numeric ? Chart.Style.DOTTED_LINE : Chart.Style.DOTS,
          values);
      if (curves.size() == 1
          && values.stream().anyMatch(e -> e.details().containsKey(ExactRun.EXACT))) {
        chart.add(
            "exact",
            Chart.Style.GUIDE,
            Chart.column(values, e -> e.details().getOrDefault(ExactRun.EXACT, Double.NaN)));
      }
    }
    return chart;
  }
}
