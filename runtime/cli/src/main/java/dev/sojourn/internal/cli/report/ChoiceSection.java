package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Finalist;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Chart.Style;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.cli.print.OptimumText;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.Optimum.Milestone;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What an optimization chose, what is guaranteed of it, its finalists, and how it got there. */
final class ChoiceSection {
  private static final int MOST_PARAMETERS = 8;
  private static final int MOST_FAILURES = 200;

  private final Findings findings;
  private final Optimum optimum;

  ChoiceSection(Findings findings, Optimum optimum) {
    this.findings = findings;
    this.optimum = optimum;
  }

  void addTo(HtmlPage page, SizeBudget budget) {
    boolean isSure = optimum.best() != null && optimum.ending() == Optimum.Ending.FINISHED;
    List<Data> blocks = new ArrayList<>();
    blocks.add(
        Blocks.notice(
            isSure ? Blocks.Tone.GOOD : Blocks.Tone.WARN,
            OptimumText.headline(findings, optimum),
            OptimumText.evidence(findings, optimum, Phrases::both)));
    blocks.add(Blocks.text(optimum.guarantee()));
    if (optimum.finalists().size() > 1) {
      blocks.add(Blocks.heading("Finalists, on the runs that judged them"));
      blocks.add(finalists());
      blocks.add(Blocks.figures(intervals()).with("across", 2));
    }
    page.section("Choice", "The question: " + optimum.question() + ".", blocks);
    page.section("Search", OptimumText.cost(findings, optimum), search(budget));
  }

  private Data finalists() {
    List<String> heads =
        OptimumText.heads(optimum).stream()
            .map(head -> Phrases.titled(head, findings.unitOf(head)))
            .toList();
    return Blocks.table(
        "Finalists",
        "nv" + "r".repeat(heads.size() - 2),
        heads,
        OptimumText.rows(optimum, Phrases::both));
  }

  private List<Data> intervals() {
    List<Finalist> finalists = optimum.finalists();
    List<String> names =
        finalists.stream().map(each -> Sweep.label(each.name(), each.params())).toList();
    List<Data> figures = new ArrayList<>();
    for (String metric : finalists.get(0).metrics().keySet()) {
      List<Estimate> values =
          finalists.stream()
              .map(each -> each.metrics().getOrDefault(metric, EstimateData.NONE))
              .toList();
      List<Data> limits =
          optimum.limits().stream()
              .filter(limit -> limit.metric().equals(metric))
              .map(limit -> Chart.markAt(limit.bound(), limit.text()))
              .toList();
      figures.add(
          EstimateData.intervals(metric, findings.unitOf(metric), "design", names, values)
              .with("marks", limits)
              .with("chosen", optimum.best() == null ? -1 : 0));
    }
    return figures;
  }

  private List<Data> search(SizeBudget budget) {
    List<Data> blocks = new ArrayList<>();
    List<Milestone> steps = optimum.progress();
    if (steps.size() > 1) {
      blocks.add(Blocks.gallery(progress(steps)));
    }
    if (!steps.isEmpty()) {
      blocks.add(
          Blocks.text(
              "The design in the lead as the work went on. It leads partly by luck, so its estimate flatters it."));
      blocks.add(leaders(steps));
    }
    List<List<String>> all =
        optimum.failures().entrySet().stream()
            .map(each -> List.of(each.getKey(), each.getValue()))
            .toList();
    if (!all.isEmpty()) {
      List<List<String>> rows = budget.first(all, MOST_FAILURES);
      String title = "Designs that dropped out";
      blocks.add(Blocks.heading(title));
      blocks.add(Blocks.table(title, "nt", List.of("Design", "Why"), rows).with("first", 4));
      SizeBudget.admit(blocks, rows.size(), all.size(), "designs", SizeBudget.IN_JSON);
    }
    return blocks;
  }

  private List<Chart> progress(List<Milestone> steps) {
    Chart objective =
        against(optimum.objective(), steps)
            .unit(findings.unitOf(optimum.objective()))
            .add("leader", Style.HELD, Chart.column(steps, Milestone::objective));
    if (!steps.stream().allMatch(Milestone::feasible)) {
      objective.add(
          "misses a limit",
          Style.DOTS,
          Chart.column(steps, step -> step.feasible() ? Double.NaN : step.objective()));
    }
    List<Chart> charts = new ArrayList<>(List.of(objective));
    for (String name : steps.get(0).params().keySet()) {
      double[] values =
          Chart.column(steps, step -> SweepAxis.number(step.params().getOrDefault(name, "")));
      if (charts.size() <= MOST_PARAMETERS
          && !name.equals(optimum.objective())
          && Arrays.stream(values).allMatch(Double::isFinite)) {
        charts.add(against(name, steps).add(name, Style.HELD, values));
      }
    }
    return charts;
  }

  private static Chart against(String title, List<Milestone> steps) {
    return new Chart(title, "runs", Chart.column(steps, Milestone::runs));
  }

  /** A row for each change of the lead. */
  private Data leaders(List<Milestone> steps) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Milestone step = steps.get(i);
      if (i == 0 || !step.params().equals(steps.get(i - 1).params())) {
        rows.add(
            List.of(
                Sweep.label(step.params()),
                Phrases.count(step.runs()),
                Digits.of(step.objective(), 6),
                step.feasible() ? "" : "misses a limit"));
      }
    }
    String objective = Phrases.titled(optimum.objective(), findings.unitOf(optimum.objective()));
    return Blocks.table("Leaders", "nrrv", List.of("Leader", "After runs", objective, ""), rows)
        .with("first", 4);
  }
}
