package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Chart.Style;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.time.TimeScale;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Means and quantiles in windows of time, and the branches that part from a shared history. */
final class TimeSections {
  private static final int MOST_CURVES = 8;
  private static final int MOST_POINTS = 12;
  private static final int MOST_WINDOWS = 1000;
  private static final int MOST_CHARTS = 24;
  private static final int MOST_VALUES = 20_000;
  private static final int MOST_DOTS = 40;

  private final Findings findings;
  private final List<String> order;
  private final SizeBudget budget;
  private final Plan plan;

  TimeSections(Plan plan, Findings findings, List<String> order, SizeBudget budget) {
    this.plan = plan;
    this.findings = findings;
    this.order = order;
    this.budget = budget;
  }

  void addTo(HtmlPage page) {
    TimeScale scale = findings.timeScale();
    if (plan.branchAt > 0) {
      List<Data> blocks = together();
      page.section(
          "Branches",
          "Each replication runs once to time "
              + Phrases.time(plan.branchAt, scale)
              + ", and every point goes on from a copy. A curve is taken over the replications."
              + (plan.byArrival
                  ? " A wait counts where it began, so its curves may part earlier."
                  : ""),
          findings.details().stream().allMatch(point -> windows(point).isEmpty())
              ? List.of(Blocks.text("To draw the branches, give --until or --transient."))
              : blocks);
    }
    if (plan.window > 0) {
      List<PointResult> points = budget.spread(findings.details(), MOST_POINTS);
      Views views = new Views(findings);
      if (points.size() > 1 && plan.branchAt == 0) {
        views.add("All points", together());
      }
      points.forEach(point -> views.add(point, alone(point, points.size())));
      page.section(
          "Over time",
          "Each metric and its quantiles in windows of "
              + (Words.number(plan.window) + " " + scale.symbol()).strip()
              + ", over the replications. A wait counts where it "
              + (plan.byArrival ? "began." : "ended."),
          views.blocksOf(points.size()));
    }
  }

  /** A chart for each metric of a point, with its quantiles and extremes beside its mean. */
  private List<Data> alone(PointResult point, int points) {
    Map<String, Map<String, List<Window>>> charts = new LinkedHashMap<>();
    for (String name : worthDrawing(List.of(point))) {
      Map.Entry<String, String> derived = Statistics.split(name);
      boolean isBeside =
          derived != null
              && (Statistics.isQuantile(derived.getValue()) || Statistics.isExtreme(name));
      charts
          .computeIfAbsent(
              derived != null && isBeside ? derived.getKey() : name,
              metric -> new TreeMap<>(Comparator.comparingDouble(TimeSections::rank)))
          .put(derived != null && isBeside ? derived.getValue() : "mean", windows(point, name));
    }
    return gallery(charts, MOST_VALUES / points, false);
  }

  private static double rank(String statistic) {
    return switch (statistic) {
      case "mean" -> -2;
      case "min" -> -1;
      case "max" -> 2;
      default -> Statistics.share(statistic);
    };
  }

  /** A chart for each metric, with a curve for each point. */
  private List<Data> together() {
    List<PointResult> drawn =
        findings.details().stream().filter(point -> !windows(point).isEmpty()).toList();
    List<PointResult> points = budget.spread(drawn, MOST_CURVES);
    Map<String, Map<String, List<Window>>> charts = new LinkedHashMap<>();
    for (String name : worthDrawing(points)) {
      Map<String, List<Window>> curves = new LinkedHashMap<>();
      points.forEach(point -> curves.put(Views.label(findings, point), windows(point, name)));
      charts.put(name, curves);
    }
    List<Data> blocks = gallery(charts, MOST_VALUES, plan.branchAt > 0);
    if (!blocks.isEmpty()) {
      SizeBudget.admit(blocks, points.size(), findings.details().size(), "curves", "");
    }
    return blocks;
  }

  /** Single keys and copies come last, since they have a section of their own. */
  private List<String> worthDrawing(List<PointResult> points) {
    return order.stream()
        .filter(
            name ->
                points.stream()
                    .flatMap(point -> windows(point, name).stream())
                    .anyMatch(window -> Math.abs(window.estimate().mean()) > 0))
        .sorted(Comparator.comparing(Names::isOfCopy))
        .toList();
  }

  private static Map<String, List<Window>> windows(PointResult point) {
    return point.transients.isEmpty() ? point.curves.trajectories : point.transients;
  }

  private static List<Window> windows(PointResult point, String metric) {
    return windows(point).getOrDefault(metric, List.of());
  }

  private List<Data> gallery(
      Map<String, Map<String, List<Window>>> all, int mostValues, boolean branches) {
    List<Chart> charts = new ArrayList<>();
    int left = budget.of(mostValues);
    int windows = 0;
    for (Map.Entry<String, Map<String, List<Window>>> metric : all.entrySet()) {
      if (left > 0 && charts.size() < MOST_CHARTS) {
        int count = longest(metric.getValue()).size();
        left -= Math.min(count, MOST_WINDOWS) * metric.getValue().size();
        windows = Math.max(windows, count);
        charts.add(chart(metric.getKey(), metric.getValue(), branches));
      }
    }
    List<Data> blocks = new ArrayList<>();
    if (!charts.isEmpty()) {
      int across = windows > MOST_DOTS && !branches ? 1 : 2;
      blocks.add(Blocks.gallery(charts).with("first", 2 + across).with("across", across));
      SizeBudget.admit(blocks, budget.of(MOST_WINDOWS), windows, "windows", SizeBudget.IN_JSON);
      SizeBudget.admit(blocks, charts.size(), all.size(), "charts", "--metrics chooses others.");
    }
    return blocks;
  }

  /** With no horizon, the runs of one point may outlast those of another. */
  private static List<Window> longest(Map<String, List<Window>> curves) {
    return Collections.max(curves.values(), Comparator.comparingInt(List::size));
  }

  private Chart chart(String metric, Map<String, List<Window>> curves, boolean branches) {
    List<Window> frame = longest(curves);
    List<Integer> places =
        budget.spread(IntStream.range(0, frame.size()).boxed().toList(), MOST_WINDOWS);
    Chart chart =
        Chart.ofWindows(metric, places.stream().map(frame::get).toList())
            .unit(findings.unitOf(metric));
    Style style = places.size() <= MOST_DOTS ? Style.DOTTED_LINE : Style.LINE;
    int shared = branches ? shared(frame, curves.values()) : 0;
    // A branch starts at the last window of the history, so that the two are joined.
    curves.forEach(
        (label, curve) -> chart.add(label, style, part(curve, places, shared - 1, curve.size())));
    if (shared > 0) {
      chart.add("shared history", Style.SHARED, part(frame, places, 0, shared));
    }
    return plan.branchAt > 0 ? chart.mark(plan.branchAt, "branch") : chart;
  }

  /** How many windows all curves agree in. A wait that counts by arrival may part early. */
  private int shared(List<Window> frame, Collection<List<Window>> curves) {
    int count = 0;
    for (Window window : frame) {
      int at = count;
      if (window.to() > plan.branchAt
          || !curves.stream()
              .allMatch(curve -> at < curve.size() && agree(curve.get(at), window))) {
        break;
      }
      count++;
    }
    return count;
  }

  private static boolean agree(Window one, Window other) {
    return Double.compare(one.estimate().mean(), other.estimate().mean()) == 0;
  }

  private static List<Estimate> part(List<Window> curve, List<Integer> places, int from, int to) {
    return places.stream()
        .map(at -> at < from || at >= to ? EstimateData.NONE : curve.get(at).estimate())
        .map(CurveCharts::banded)
        .toList();
  }
}
