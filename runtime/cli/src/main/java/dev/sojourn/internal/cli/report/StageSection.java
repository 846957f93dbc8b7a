package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Chart.Style;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.RareStages;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.List;

/** The thresholds by which each point reached its rare event. */
final class StageSection {
  private static final int MOST_POINTS = 24;

  private StageSection() {}

  static void addTo(HtmlPage page, Findings findings, SizeBudget budget) {
    List<PointResult> points = budget.spread(findings.details(), MOST_POINTS);
    Views views = new Views(findings);
    for (PointResult point : points) {
      RareStages rare = point.curves.stages;
      if (rare != null) {
        views.add(point, view(point, rare));
      }
    }
    page.section(
        "Splitting",
        "The way to the rare event is cut into stages, none of which is rare by itself. A trial that crosses a threshold is copied, and what the copies meet is weighted down.",
        views.blocksOf(points.size()));
  }

  private static List<Data> view(PointResult point, RareStages rare) {
    String title = rare.metric() + " by " + rare.method();
    String estimate = Phrases.both(point.metrics.get(rare.metric()));
    List<Data> blocks = new ArrayList<>(List.of(Blocks.heading(title + ": " + estimate)));
    List<RareStages.Stage> stages = rare.stages();
    if (stages.isEmpty()) {
      blocks.add(Blocks.text("The pilot set no threshold, so no run was split."));
      return blocks;
    }
    String reached = rare.isRestart() ? "Crossings in an ordinary run" : "Chance to reach it";
    double[] x = Chart.column(stages, RareStages.Stage::threshold);
    List<Chart> charts = new ArrayList<>();
    charts.add(
        new Chart(reached, rare.importance(), x)
            .add(reached, Style.DOTTED_LINE, Chart.column(stages, RareStages.Stage::crossings))
            .ofSmallChances());
    if (stages.stream().filter(stage -> stage.share() > 0).count() > 1) {
      charts.add(
          new Chart("Share of the estimate", rare.importance(), x)
              .add("share", Style.BARS, Chart.column(stages, stage -> 100 * stage.share()))
              .unit("%"));
    }
    blocks.add(Blocks.gallery(charts));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      RareStages.Stage stage = stages.get(i);
      double onward = i == 0 ? Double.NaN : stage.crossings() / stages.get(i - 1).crossings();
      rows.add(
          List.of(
              Digits.of(stage.threshold(), 6),
              Digits.of(stage.crossings(), 3),
              Double.isFinite(onward) ? Digits.of(onward, 2) : "",
              Phrases.count(stage.trials()),
              Digits.percent(stage.share(), 3)));
    }
    List<String> heads =
        List.of(
            "Threshold of " + rare.importance(),
            reached,
            "Ratio to the one before",
            rare.isRestart() ? "Trials from each crossing" : "Trials from here",
            "Share of the estimate");
    blocks.add(Blocks.table(title, "nrrrr", heads, rows).with("first", 8));
    blocks.add(
        Blocks.text(
            "A share is what was met between a threshold and the next. Much of it at low thresholds is a sign of a poor --importance."));
    return blocks;
  }
}
