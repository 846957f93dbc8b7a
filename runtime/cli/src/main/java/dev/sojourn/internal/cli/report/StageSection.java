package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.RareStages;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.List;

/** The thresholds by which the first points reached their rare event. */
final class StageSection {
  private static final int MOST_POINTS = 4;

  private StageSection() {}

  static void addTo(HtmlPage page, Findings findings) {
    List<Data> blocks = new ArrayList<>();
    List<PointResult> points = findings.details();
    for (PointResult point : points.subList(0, Math.min(MOST_POINTS, points.size()))) {
      RareStages rare = point.curves.stages;
      if (rare != null) {
        String title =
            (rare.metric() + " by " + rare.method() + " " + findings.label(point)).strip();
        blocks.add(Blocks.heading(title));
        blocks.add(
            Blocks.table(
                title,
                "nrrr",
                List.of(rare.importance(), "trials", "crossings in a run", "share of the estimate"),
                rare.stages().stream().map(StageSection::row).toList()));
      }
    }
    if (!blocks.isEmpty()) {
      page.section("Splitting", "The thresholds on the way to the rare event.", blocks);
    }
  }

  private static List<String> row(RareStages.Stage stage) {
    return List.of(
        Digits.of(stage.threshold(), 6),
        Integer.toString(stage.trials()),
        Digits.of(stage.crossings(), 3),
        Digits.percent(stage.share(), 3));
  }
}
