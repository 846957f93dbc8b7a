package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The evidence behind the estimates: distributions, convergence and the initial transient. */
final class CurveSections {
  private static final int MOST_CHARTS = 100;
  private static final int CHARTS_IN_VIEW = 3;

  private final Findings findings;
  private final List<String> order;
  private final SizeBudget budget;
  private final List<PointResult> points;

  CurveSections(Findings findings, List<String> order, SizeBudget budget) {
    this.findings = findings;
    this.order = order;
    this.budget = budget;
    points = findings.details().stream().filter(point -> !point.curves.isEmpty()).toList();
  }

  /** {@code branches} if the points share a history, which is no warm-up to be judged. */
  void addTo(HtmlPage page, boolean branches) {
    boolean replicated = findings.method().equals("replications");
    page.section(
        "Histograms",
        "The share of the observations in each bin or, for a queue or a state, the share of the time.",
        byPoint(this::histograms));
    page.section(
        "Convergence",
        "Each estimate and its interval, as "
            + (replicated ? "replications are added." : "the run lengthens."),
        byPoint(point -> running(point, replicated)));
    page.section(
        "Warm-up",
        "A start from an unusual state biases a steady-state mean. A warm-up is long enough once these curves have levelled off.",
        branches ? List.of() : byPoint(this::warmup));
  }

  private List<Data> byPoint(Function<PointResult, List<Data>> view) {
    Views views = new Views(findings);
    points.forEach(point -> views.add(point, view.apply(point)));
    return views.blocksOf(points.size());
  }

  private List<Data> histograms(PointResult point) {
    Set<String> spread = new HashSet<>(point.curves.histograms.keySet());
    spread.removeIf(
        name -> !point.histograms.containsKey(name) && !CurveCharts.isSpread(point, name));
    return gallery(
        chosen(point, point.histograms.keySet(), spread),
        name -> CurveCharts.histogram(point, name, findings.unitOf(name)));
  }

  private List<Data> running(PointResult point, boolean replicated) {
    List<String> names = chosen(point, Set.of(), point.curves.running.keySet());
    return gallery(
        names.stream().filter(name -> CurveCharts.converges(point, name)).toList(),
        name -> CurveCharts.running(point, name, replicated).unit(findings.unitOf(name)));
  }

  private List<Data> warmup(PointResult point) {
    List<String> names =
        chosen(point, Set.of(point.curves.deciding), point.curves.trajectories.keySet());
    List<Data> blocks = new ArrayList<>();
    if (!names.isEmpty()) {
      blocks.add(Blocks.heading("Mean in each window of time"));
      blocks.addAll(
          gallery(names, name -> CurveCharts.trajectory(point, name).unit(findings.unitOf(name))));
      blocks.add(Blocks.heading("Change of the mean when the start is deleted"));
      blocks.addAll(gallery(names, name -> CurveCharts.deletion(point, name).unit("%")));
    }
    return blocks;
  }

  /** Those asked for, then the others by interest, less any that has nothing to show. */
  private List<String> chosen(PointResult point, Set<String> asked, Set<String> available) {
    Set<String> names = new LinkedHashSet<>(asked);
    order.stream()
        .filter(name -> available.contains(name) && point.metrics.containsKey(name))
        .filter(name -> varies(point, name))
        .forEach(names::add);
    names.retainAll(available);
    return budget.first(List.copyOf(names), MOST_CHARTS / points.size());
  }

  private static boolean varies(PointResult point, String name) {
    Estimate e = point.estimate(name);
    // Without chance, a state that moves in time is still worth seeing.
    boolean timed = point.curves.trajectories.containsKey(name);
    return Math.abs(e.mean()) > 0 && (timed || e.halfWidth() != 0);
  }

  private static List<Data> gallery(List<String> names, Function<String, Chart> chart) {
    return names.isEmpty()
        ? List.of()
        : List.of(Blocks.gallery(names.stream().map(chart).toList()).with("first", CHARTS_IN_VIEW));
  }
}
