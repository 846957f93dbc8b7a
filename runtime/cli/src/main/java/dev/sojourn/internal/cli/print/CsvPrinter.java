package dev.sojourn.internal.cli.print;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Effect;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.store.Csv;
import dev.sojourn.internal.fault.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Results as tidy CSV: one row for each estimate, with the parameters of its point. */
public final class CsvPrinter {
  private static final List<String> HEADS =
      List.of("metric", "mean", "halfWidth", "n", "relativeError");
  private static final List<String> EXTRA_HEADS = List.of("kind", "parameter", "from", "to");
  private static final String PARTIAL = "partial";

  private final Csv csv;
  private final boolean partial;
  private final String unit;
  private final @Nullable Optimum optimum;
  private final Set<String> params = new LinkedHashSet<>();
  private final Set<String> details = new LinkedHashSet<>();
  private boolean extras;
  private boolean named;

  private CsvPrinter(Findings findings, Writer out) {
    csv = new Csv(out);
    partial = findings.partial();
    unit = findings.timeScale().unitName();
    optimum = findings.optimum;
    for (PointResult point : findings.details()) {
      params.addAll(point.params.keySet());
      named |= !point.name.isEmpty();
      point.metrics.values().forEach(estimate -> details.addAll(estimate.details().keySet()));
      extras |=
          !(point.differences.isEmpty()
              && point.effects.isEmpty()
              && point.histograms.isEmpty()
              && point.transients.isEmpty());
    }
  }

  public static void print(Findings findings, Writer out) throws IOException {
    CsvPrinter printer = new CsvPrinter(findings, out);
    printer.heads();
    findings.details().forEach(printer::rows);
    printer.csv.flush();
  }

  private void heads() {
    List<String> own = new ArrayList<>(HEADS);
    own.addAll(extras ? EXTRA_HEADS : List.of());
    own.addAll(details);
    own.addAll(unit.isEmpty() ? List.of() : List.of("timeUnit"));
    own.addAll(optimum == null ? List.of() : List.of("best"));
    own.addAll(partial ? List.of(PARTIAL) : List.of());
    List<String> heads = new ArrayList<>(named ? List.of(Sweep.NAME) : List.of());
    params.forEach(
        name -> heads.add(own.contains(name) || heads.contains(name) ? "param." + name : name));
    heads.addAll(own);
    csv.writeRecord(heads);
  }

  private void rows(PointResult point) {
    point.metrics.forEach(
        (metric, estimate) -> row(point, metric, estimate, "estimate", "", "", ""));
    point.differences.forEach(
        (metric, estimate) -> row(point, metric, estimate, "difference", "", "", ""));
    for (Effect effect : point.effects) {
      String from = number(effect.from());
      String to = number(effect.to());
      row(point, effect.metric(), effect.slope(), "slope", effect.parameter(), from, to);
      row(point, effect.metric(), effect.elasticity(), "elasticity", effect.parameter(), from, to);
    }
    point.histograms.forEach(
        (metric, bins) ->
            bins.forEach(
                bin ->
                    row(
                        point,
                        metric,
                        bin.share(),
                        "bin",
                        "",
                        number(bin.from()),
                        number(bin.to()))));
    point.transients.forEach(
        (metric, windows) ->
            windows.forEach(
                w ->
                    row(
                        point,
                        metric,
                        w.estimate(),
                        "window",
                        "",
                        number(w.from()),
                        number(w.to()))));
  }

  private void row(PointResult point, String metric, Estimate estimate, String... extra) {
    List<String> row = new ArrayList<>(named ? List.of(point.name) : List.of());
    params.forEach(name -> row.add(point.params.getOrDefault(name, "")));
    row.addAll(
        List.of(
            metric,
            number(estimate.mean()),
            number(estimate.halfWidth()),
            Long.toString(estimate.n()),
            number(estimate.relativeError())));
    row.addAll(extras ? List.of(extra) : List.of());
    details.forEach(name -> row.add(number(estimate.details().getOrDefault(name, Double.NaN))));
    row.addAll(unit.isEmpty() ? List.of() : List.of(unit));
    row.addAll(optimum == null ? List.of() : List.of(standing(optimum, point)));
    row.addAll(partial ? List.of(Boolean.toString(point.partial)) : List.of());
    csv.writeRecord(row);
  }

  private static String standing(Optimum optimum, PointResult point) {
    if (!point.equals(optimum.best())) {
      return "no";
    }
    return optimum.ending() == Optimum.Ending.FINISHED ? "yes" : "so far";
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Words.number(value) : "";
  }
}
