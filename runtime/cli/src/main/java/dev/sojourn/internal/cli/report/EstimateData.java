package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One metric at several places, such as points or keys, for a table or a drawing. */
final class EstimateData {
  /** Stands where a metric was not measured. */
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, 0);

  private EstimateData() {}

  static Estimate at(@Nullable PointResult point, String metric) {
    return point == null ? NONE : point.metrics.getOrDefault(metric, NONE);
  }

  static Data of(String title, String unit, List<Estimate> values) {
    return new Data()
        .with("title", title)
        .with("unit", unit)
        .with("texts", values.stream().map(EstimateData::text).toList())
        .with("means", Chart.column(values, Estimate::mean))
        .with("halves", Chart.column(values, Estimate::halfWidth));
  }

  /** A row for each name, with a dot and its interval. */
  static Data intervals(
      String title, String unit, String head, List<String> names, List<Estimate> values) {
    return of(title, unit, values)
        .with("type", "intervals")
        .with("head", head)
        .with("names", names);
  }

  @SuppressWarnings("ReferenceEquality") // A metric that was measured may have no data either.
  static String text(Estimate value) {
    return value == NONE ? "" : Phrases.both(value);
  }

  /** Whether any is other than 0. */
  static boolean showSomething(Collection<Estimate> values) {
    return values.stream().anyMatch(value -> Math.abs(value.mean()) > 0);
  }
}
