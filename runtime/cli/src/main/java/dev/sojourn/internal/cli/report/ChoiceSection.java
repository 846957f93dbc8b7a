package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.cli.print.OptimumText;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import java.util.ArrayList;
import java.util.List;

/** What an optimization chose, what is guaranteed of it, and the runners-up. */
final class ChoiceSection {
  private ChoiceSection() {}

  static void addTo(HtmlPage page, Findings findings) {
    Optimum optimum = findings.optimum;
    if (optimum == null) {
      return;
    }
    List<Data> blocks = new ArrayList<>();
    blocks.add(Blocks.heading(OptimumText.headline(findings, optimum)));
    OptimumText.evidence(findings, optimum).forEach(line -> blocks.add(Blocks.text(line)));
    blocks.add(Blocks.text(optimum.guarantee()));
    if (optimum.finalists().size() > 1) {
      List<String> heads = OptimumText.heads(optimum);
      blocks.add(
          Blocks.table(
              "Finalists", "nt" + "r".repeat(heads.size() - 2), heads, OptimumText.rows(optimum)));
    }
    blocks.add(Blocks.text(OptimumText.cost(findings, optimum)));
    page.section("Choice", "The question: " + optimum.question() + ".", blocks);
  }
}
