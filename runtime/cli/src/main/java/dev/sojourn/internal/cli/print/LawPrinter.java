package dev.sojourn.internal.cli.print;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sojourn.StateLaw;
import dev.sojourn.internal.experiment.exact.ExactRun;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.store.Csv;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.solve.explore.Labels;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What is printed of solved points only: values with no interval, and the law of the state. */
public final class LawPrinter {
  private static final int DIGITS = 10;

  private LawPrinter() {}

  /** Whether the usual table or CSV would leave out what these results are for. */
  public static boolean handles(Findings findings, String format) {
    return format.equals("table")
        ? findings.method().equals(Solver.METHOD) || hasExactValues(findings)
        : format.equals("csv") && findings.listsStates;
  }

  public static void print(Findings findings, String format, Writer out) throws IOException {
    if (format.equals("csv")) {
      csv(findings, out);
    } else if (hasExactValues(findings)) {
      check(findings, out);
    } else {
      table(findings, out);
    }
  }

  private static boolean hasExactValues(Findings findings) {
    return findings.details().stream()
        .limit(1)
        .flatMap(point -> point.metrics.values().stream())
        .anyMatch(estimate -> estimate.details().containsKey(ExactRun.EXACT));
  }

  private static void table(Findings findings, Writer out) throws IOException {
    out.write(findings.model() + ", solved exactly\n");
    for (PointResult point : findings.details()) {
      int states = Objects.requireNonNull(point.solved).states();
      out.write("\n" + Sweep.label(point.params) + ": " + StatePages.count(states) + "\n");
      TextTable table = new TextTable(2, List.of("metric", "value"));
      point.metrics.forEach((name, e) -> table.add(List.of(name, Digits.of(e.mean(), DIGITS))));
      table.print(out);
      if (findings.listsStates) {
        StateLaw law = point.law();
        StatePages.print(
            states,
            List.of("state", "probability"),
            (rows, x) ->
                rows.add(List.of(Labels.text(law.state(x)), Digits.of(law.probability(x), DIGITS))),
            out);
      }
    }
  }

  /** Adds to the object of a point, if it was solved. */
  static void json(Findings findings, PointResult point, JsonGenerator json) throws IOException {
    if (point.solved == null) {
      return;
    }
    json.writeNumberField("states", point.solved.states());
    if (findings.listsStates) {
      StateLaw law = point.law();
      json.writeArrayFieldStart("law");
      for (int x = 0; x < law.size(); x++) {
        json.writeStartObject();
        state(law.state(x), json);
        json.writeNumberField("probability", law.probability(x));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  /** Writes the field that holds a state's components. */
  public static void state(Map<String, String> parts, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("state");
    for (Map.Entry<String, String> part : parts.entrySet()) {
      json.writeFieldName(part.getKey());
      JsonPrinter.value(part.getValue(), json);
    }
    json.writeEndObject();
  }

  /** One row for each state of each point. */
  private static void csv(Findings findings, Writer out) throws IOException {
    Csv csv = new Csv(out);
    List<String> heads = new ArrayList<>(findings.swept());
    heads.addAll(List.of("state", "probability"));
    csv.writeRecord(heads);
    for (PointResult point : findings.details()) {
      StateLaw law = point.law();
      for (int x = 0; x < law.size(); x++) {
        List<String> row = new ArrayList<>();
        findings.swept().forEach(name -> row.add(point.params.getOrDefault(name, "")));
        row.addAll(List.of(Labels.text(law.state(x)), Double.toString(law.probability(x))));
        csv.writeRecord(row);
      }
    }
    csv.flush();
  }

  /** The simulated intervals beside the exact values, for a run that has both. */
  private static void check(Findings findings, Writer out) throws IOException {
    out.write(findings.model() + ", seed " + findings.seed() + ", against its steady state\n");
    String interval = "+/- " + Digits.percent(findings.confidence(), 6);
    for (PointResult point : findings.details()) {
      out.write("\n" + Sweep.label(point.params) + "\n");
      TextTable table = new TextTable(1, List.of("metric", "exact", "mean", interval, "n", ""));
      point.metrics.forEach(
          (name, e) -> {
            double exact = e.details().getOrDefault(ExactRun.EXACT, Double.NaN);
            table.add(
                List.of(
                    name,
                    Digits.of(exact, 6),
                    Digits.of(e.mean(), 6),
                    Digits.of(e.halfWidth(), 2),
                    Long.toString(e.n()),
                    ExactRun.agrees(e, exact, 1) ? "" : "outside"));
          });
      table.print(out);
      TablePrinter.printExtras(findings, point, out);
    }
  }
}
