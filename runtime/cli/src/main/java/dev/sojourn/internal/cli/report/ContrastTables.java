package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Effect;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;

/** The tables of a point's paired differences and sensitivities, where they were asked for. */
final class ContrastTables {
  private ContrastTables() {}

  /** {@code kept} names the metrics that there is room for. */
  static List<Data> of(Findings findings, PointResult point, List<String> kept, int mostEffects) {
    List<Data> blocks = new ArrayList<>();
    add(
        blocks,
        "Difference from " + findings.baseLabel() + ", on common random numbers",
        "nrt",
        List.of("Metric", "Difference", "Verdict"),
        kept.stream()
            .filter(point.differences::containsKey)
            .map(
                name ->
                    difference(Phrases.titled(name, findings.unitOf(name)), point.difference(name)))
            .toList());
    if (!point.differences.isEmpty()
        && point.differences.values().stream().allMatch(e -> Double.isNaN(e.halfWidth()))) {
      blocks.add(Blocks.text("With no intervals there are no verdicts; run more replications."));
    }
    List<List<String>> effects =
        point.effects.stream().limit(mostEffects).map(ContrastTables::effect).toList();
    add(
        blocks,
        "Sensitivity",
        "ntmrr",
        List.of("Metric", "Parameter", "Moved", "Slope", "Elasticity"),
        effects);
    SizeBudget.admit(blocks, effects.size(), point.effects.size(), "effects", SizeBudget.IN_JSON);
    return blocks;
  }

  private static void add(
      List<Data> blocks,
      String title,
      String columns,
      List<String> heads,
      List<List<String>> rows) {
    if (!rows.isEmpty()) {
      blocks.add(Blocks.heading(title));
      blocks.add(Blocks.table(title, columns, heads, rows));
    }
  }

  private static List<String> difference(String name, Estimate e) {
    String way = e.mean() > 0 ? "higher" : "lower";
    String verdict = Math.abs(e.mean()) > e.halfWidth() ? way : "no clear change";
    return List.of(name, Phrases.both(e), Double.isNaN(e.halfWidth()) ? "" : verdict);
  }

  private static List<String> effect(Effect effect) {
    return List.of(
        effect.metric(),
        effect.parameter(),
        Words.number(effect.from()) + " to " + Words.number(effect.to()),
        Phrases.both(effect.slope()),
        Phrases.both(effect.elasticity()));
  }
}
