package dev.sojourn.internal.cli.print;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Results for a person to read. */
public final class TablePrinter {
  private TablePrinter() {}

  public static void print(Findings findings, Writer out) throws IOException {
    out.write(findings.model() + ", seed " + findings.seed() + "\n");
    for (PointResult point : findings.details()) {
      out.write("\n" + Sweep.label(point.params) + "\n");
      TextTable table =
          new TextTable(
              1,
              List.of(
                  "metric",
                  "mean",
                  "+/- " + Digits.percent(findings.confidence(), 6),
                  "relative",
                  "n"));
      for (Map.Entry<String, Estimate> metric : point.metrics.entrySet()) {
        Estimate e = metric.getValue();
        table.add(
            List.of(
                metric.getKey(),
                Digits.of(e.mean(), 6),
                Digits.of(e.halfWidth(), 2),
                Digits.percent(e.relativeError(), 2),
                Long.toString(e.n())));
      }
      table.print(out);
    }
  }
}
