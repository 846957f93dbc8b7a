package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.observe.PathRecorder;
import dev.sojourn.internal.observe.SamplePath;
import dev.sojourn.internal.observe.SamplePath.Point;
import dev.sojourn.internal.observe.SamplePath.Stretch;
import dev.sojourn.internal.time.TimeScale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How queues, state variables and levels moved in one replication. */
final class PathSection {
  static final String WARMUP_ENDS = "warm-up ends";

  private static final int MOST_PATHS = 24;
  private static final int FIRST_CHANGES = 200;

  private PathSection() {}

  /** {@code whose} names the replication, and {@code marked} shows where statistics start. */
  static void addTo(
      HtmlPage page,
      PathRecorder recorder,
      String whose,
      Function<Chart, Chart> marked,
      TimeScale scale,
      SizeBudget budget) {
    List<SamplePath> paths = budget.first(recorder.paths(), MOST_PATHS);
    if (paths.isEmpty()) {
      return;
    }
    Map<String, List<Data>> views = new LinkedHashMap<>();
    String span =
        recorder.isDone() ? "Up to time " + Phrases.time(recorder.end(), scale) : "Whole run";
    views.put(
        span,
        List.of(
            Blocks.gallery(
                paths.stream()
                    .map(
                        path ->
                            marked.apply(
                                path.isWhole() ? exact(path, path.start()) : envelope(path)))
                    .toList())));
    if (!paths.stream().allMatch(SamplePath::isWhole)) {
      views.put(
          "First changes",
          List.of(Blocks.gallery(paths.stream().map(path -> marked.apply(start(path))).toList())));
    }
    List<Data> blocks = new ArrayList<>(List.of(Blocks.choice("Span", views)));
    if (recorder.isDone()) {
      blocks.add(
          Blocks.text(
              "The run went on, but recording stopped at time "
                  + Phrases.time(recorder.end(), scale)
                  + " so as not to slow it."));
    }
    SizeBudget.admit(
        blocks,
        paths.size(),
        recorder.components(),
        "components of the state",
        "--log writes them all.");
    page.section(
        "Sample paths",
        "The state over time in "
            + whose
            + ". Where changes are too many to draw, the line is the local mean and the band runs from least to greatest.",
        blocks);
  }

  private static Chart start(SamplePath path) {
    return exact(path, path.start().stream().limit(FIRST_CHANGES).toList());
  }

  private static Chart exact(SamplePath path, List<Point> points) {
    Chart chart = Chart.overTime(path.name(), "time", Chart.column(points, Point::time));
    chart.add(
        path.name(),
        path.isContinuous() ? Chart.Style.LINE : Chart.Style.STEPS,
        Chart.column(points, Point::value));
    return labelled(chart, path);
  }

  private static Chart envelope(SamplePath path) {
    List<Stretch> stretches = path.envelope();
    if (stretches.isEmpty()) {
      return start(path);
    }
    Chart chart = Chart.overTime(path.name(), "time", Chart.column(stretches, Stretch::time));
    chart.add(path.name(), Chart.Style.LINE, Chart.column(stretches, Stretch::mean));
    return labelled(
        chart.between(
            Chart.column(stretches, Stretch::low), Chart.column(stretches, Stretch::high)),
        path);
  }

  private static Chart labelled(Chart chart, SamplePath path) {
    return path.labels().isEmpty() ? chart : chart.levels(path.labels());
  }
}
