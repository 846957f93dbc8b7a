package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.CommandText;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Version;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What it takes to get the same digits again. */
final class OriginSection {
  private OriginSection() {}

  /** {@code arguments} is null for an experiment that was run from Java. */
  static void addTo(
      HtmlPage page,
      Plan plan,
      Findings findings,
      @Nullable List<String> arguments,
      SizeBudget budget) {
    List<Data> blocks = new ArrayList<>();
    if (arguments != null) {
      List<String> words = new ArrayList<>(arguments);
      if (words.stream().noneMatch(word -> word.equals("--seed") || word.startsWith("--seed="))) {
        words.addAll(List.of("--seed", Long.toString(plan.seed)));
      }
      blocks.add(
          Blocks.code(CommandText.ofSimulator(plan.blueprint.getClass().getNestHost(), words)));
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Sojourn version", Version.text()));
    rows.add(List.of("Seed", Long.toString(plan.seed)));
    rows.add(List.of("Generator", plan.generator + (plan.inversion ? ", by inversion" : "")));
    rows.add(List.of("Method", findings.method()));
    rows.add(
        List.of(
            "Clock",
            (plan.stepping ? "fixed increment" : "next event")
                + (plan.step > 0 ? ", step " + Words.number(plan.step) : "")
                + (plan.randomTies ? ", random ties" : "")));
    plan.settings.forEach((name, value) -> rows.add(List.of(name, value)));
    blocks.add(
        Blocks.table("Settings", "nt", List.of("Setting", "Value"), budget.first(rows, 500)));
    page.section(
        "Reproduce",
        arguments == null
            ? "This experiment was run from Java. The same code, seed and version give the same digits."
            : "In the folder where it was run, this command gives the same digits on any number of threads.",
        blocks);
  }
}
