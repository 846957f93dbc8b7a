package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.describe.Description;
import dev.sojourn.internal.cli.describe.Diagram;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.observe.Recording;
import dev.sojourn.internal.observe.Reporter;
import dev.sojourn.internal.observe.StoryLines;
import dev.sojourn.internal.time.TimeScale;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts the sections of an experiment's report together, within a size that can be mailed. */
public final class HtmlReporter implements Reporter {
  private static final int MOST_BYTES = 2_900_000;
  private static final int MOST_ROWS = 1500;
  private static final int ROWS_IN_VIEW = 7;
  private static final int MOST_PLAIN = 40;
  private static final double LEAST_SHARE = 1e-4;

  /** For the service loader. */
  public HtmlReporter() {}

  @Override
  public String page(
      Plan plan,
      Findings findings,
      @Nullable Recording recording,
      @Nullable StoryLines story,
      @Nullable List<String> arguments) {
    Description model = new Description(plan.scenario(0));
    Diagram diagram = new Diagram(model, recording);
    List<String> order = Interest.order(findings.details(), plan, findings.optimum);
    String where = plan.sweep.at(0).isEmpty() ? "" : " at " + Sweep.label(plan.sweep.at(0));
    String whose = "replication 1" + where;
    SizeBudget budget = new SizeBudget(1);
    while (true) {
      HtmlPage page =
          new HtmlPage(
              isSolved(findings) ? "Exact solution" : "Simulation report",
              findings.model(),
              facts(findings, plan.branchAt));
      page.clock(ClockData.of(findings.timeScale()));
      if (findings.optimum != null) {
        new ChoiceSection(findings, findings.optimum).addTo(page, budget);
      }
      new AnswerSection(findings, order, budget).addTo(page);
      StageSection.addTo(page, findings, budget);
      if (story != null) {
        StorySection.addTo(page, story, where, findings.timeScale(), budget);
      }
      new TimeSections(plan, findings, order, budget).addTo(page);
      KeySection.addTo(page, findings, order, budget);
      // The points of an optimization are the best and its neighbour, which make no sweep.
      if (findings.optimum == null) {
        HeatSection.addTo(page, findings, order, budget);
        SweepSection.addTo(page, findings, order, budget);
      }
      ModelSection.addTo(page, diagram, recording, whose, budget);
      if (recording != null && !isSolved(findings)) {
        PathSection.addTo(
            page,
            recording.paths(),
            whose,
            chart -> marked(chart, plan, findings),
            findings.timeScale(),
            budget);
      }
      new CurveSections(findings, order, budget).addTo(page, plan.branchAt > 0);
      page.section("Tables", "The model as sources and state" + where + ".", tables(model, budget));
      OriginSection.addTo(page, plan, findings, arguments, budget);
      String html = page.html(plain(findings, order));
      int bytes = html.getBytes(StandardCharsets.UTF_8).length;
      if (bytes <= MOST_BYTES || budget.share() < LEAST_SHARE) {
        return html;
      }
      budget = new SizeBudget(budget.share() * 0.8 * MOST_BYTES / bytes);
    }
  }

  static boolean isSolved(Findings findings) {
    return findings.method().equals(Solver.METHOD);
  }

  private static Chart marked(Chart chart, Plan plan, Findings findings) {
    double warmup = findings.details().isEmpty() ? plan.warmup : findings.details().get(0).warmup;
    if (plan.branchAt > 0) {
      chart.mark(plan.branchAt, "branch");
    }
    return warmup > plan.branchAt ? chart.mark(warmup, PathSection.WARMUP_ENDS) : chart;
  }

  private static List<String> facts(Findings findings, double branchAt) {
    List<PointResult> points = findings.details();
    List<String> facts = new ArrayList<>();
    TimeScale scale = findings.timeScale();
    if (scale.hasUnit()) {
      facts.add("times in " + scale.caption());
    }
    if (points.size() > 1) {
      facts.add(Phrases.count(points.size(), "point"));
    }
    if (isSolved(findings)) {
      shared(points, p -> p.solved == null ? "" : Phrases.count(p.solved.states(), "state"))
          .ifPresent(facts::add);
      return facts;
    }
    shared(
            points,
            p ->
                findings.method().equals("replications")
                    ? Phrases.count(p.replications, "replication")
                        + (points.size() > 1 ? " each" : "")
                    : "one long run (" + findings.method() + ")")
        .ifPresent(facts::add);
    shared(points, p -> Double.isFinite(p.until) ? "until " + Phrases.time(p.until, scale) : "")
        .ifPresent(facts::add);
    if (branchAt > 0) {
      facts.add("branches at " + Phrases.time(branchAt, scale));
    }
    shared(points, p -> p.warmup > branchAt ? "warm-up " + Phrases.time(p.warmup, scale) : "")
        .ifPresent(facts::add);
    facts.add(Phrases.count(points.stream().mapToLong(PointResult::events).sum(), "event"));
    facts.add("seed " + findings.seed());
    return facts;
  }

  /** A fact, if it holds for every point. */
  private static Optional<String> shared(
      List<PointResult> points, Function<PointResult, String> fact) {
    List<String> facts = points.stream().map(fact).distinct().toList();
    return facts.size() == 1 && !facts.get(0).isEmpty()
        ? Optional.of(facts.get(0))
        : Optional.empty();
  }

  private static List<Data> tables(Description model, SizeBudget budget) {
    List<Data> blocks = new ArrayList<>();
    for (Description.Sheet sheet : model.sheets()) {
      // A parameter with no value is one that the model does not use.
      List<List<String>> all = sheet.rows().stream().filter(row -> !row.get(1).isEmpty()).toList();
      List<List<String>> rows = budget.first(all, MOST_ROWS);
      if (!rows.isEmpty()) {
        List<String> heads =
            sheet.heads().stream()
                .map(head -> Character.toUpperCase(head.charAt(0)) + head.substring(1))
                .toList();
        blocks.add(Blocks.heading(sheet.title()));
        blocks.add(
            Blocks.table(sheet.title(), "n" + "t".repeat(heads.size() - 1), heads, rows)
                .with("first", ROWS_IN_VIEW));
        SizeBudget.admit(blocks, rows.size(), all.size(), "rows", "describe prints them all.");
      }
    }
    return blocks;
  }

  private static String plain(Findings findings, List<String> order) {
    List<String> lines = new ArrayList<>(List.of(findings.model()));
    findings.warnings().stream()
        .limit(MOST_PLAIN)
        .forEach(warning -> lines.add("warning: " + warning));
    for (PointResult point : findings.details().stream().limit(MOST_PLAIN).toList()) {
      lines.add("\n" + findings.label(point));
      order.stream()
          .limit(MOST_PLAIN / Math.min(MOST_PLAIN / 4, findings.details().size()))
          .forEach(name -> lines.add(name + ": " + Phrases.both(point.metrics.get(name))));
    }
    return String.join("\n", lines);
  }
}
