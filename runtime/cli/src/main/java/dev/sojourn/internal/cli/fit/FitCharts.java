package dev.sojourn.internal.cli.fit;

import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Chart.Style;
import dev.sojourn.internal.fit.Curve;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pictures of how well a law fits the data. */
final class FitCharts {
  private static final int QUANTILES = 300;
  private static final int MOST_BINS = 60;

  /** The histogram stops at this share of the data, so that a long tail does not flatten it. */
  private static final double BULK = 0.995;

  private final double[] sorted;
  private final String axis;
  private final double resolution;

  FitCharts(double[] values, String axis, double resolution) {
    sorted = Arrays.stream(values).sorted().toArray();
    this.axis = axis;
    this.resolution = resolution;
  }

  /** The histogram as a density, under that of a law if one is given. */
  Chart histogram(@Nullable Curve curve) {
    double step = curve != null && curve.discrete() ? Math.max(1, resolution) : resolution;
    double span = quantile(BULK) - sorted[0];
    int wanted = Math.max(5, Math.min(MOST_BINS, (int) Math.sqrt(sorted.length)));
    // Bins of rounded data hold a whole number of steps each, or they would look like a comb.
    double width =
        step > 0
            ? step * Math.max(1, Math.ceil(span / wanted / step))
            : span > 0 ? span / wanted * (1 + 1e-9) : 1;
    double from = sorted[0] - step / 2;
    int bins = (int) ((quantile(BULK) - from) / width) + 1;
    double[] heights = new double[bins];
    int beyond = 0;
    for (double value : sorted) {
      double bin = (value - from) / width;
      if (bin < bins) {
        heights[(int) bin] += 1 / (width * sorted.length);
      } else {
        beyond++;
      }
    }
    int perBin = Math.max(2, 240 / bins);
    double[] x =
        IntStream.rangeClosed(0, bins * perBin)
            .mapToDouble(i -> from + width * i / perBin)
            .toArray();
    Chart chart =
        new Chart("Histogram and density", axis, x)
            .note(beyond == 0 ? "" : beyond + " larger not shown");
    chart.add(
        "data",
        Style.BINS,
        IntStream.range(0, x.length)
            .mapToDouble(i -> heights[Math.min(bins - 1, i / perBin)])
            .toArray());
    if (curve != null) {
      double ceiling = 1.5 * Arrays.stream(heights).max().orElseThrow();
      chart.add(
          "fitted law",
          Style.LINE,
          Arrays.stream(x).map(curve::density).map(y -> y <= ceiling ? y : Double.NaN).toArray());
    }
    return chart;
  }

  Chart quantiles(Curve curve) {
    double[] shares = shares();
    double[] expected = Arrays.stream(shares).map(curve::quantile).toArray();
    return new Chart("Q-Q plot", "quantile of the law", expected)
        .note("on the line if it fits")
        .add(
            "quantile of the data", Style.DOTS, Arrays.stream(shares).map(this::quantile).toArray())
        .add("perfect fit", Style.GUIDE, expected);
  }

  Chart distribution(Curve curve) {
    double[] x =
        Arrays.stream(shares()).filter(p -> p <= BULK).map(this::quantile).distinct().toArray();
    return new Chart("Distribution function", axis, x)
        .add("data", Style.STEPS, Arrays.stream(x).map(this::shareUpTo).toArray())
        .add(
            "fitted law",
            Style.LINE,
            Arrays.stream(x)
                .map(value -> curve.cdf(curve.discrete() ? value : value + resolution / 2))
                .toArray());
  }

  private double[] shares() {
    int count = Math.min(QUANTILES, sorted.length);
    return IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
  }

  private double quantile(double share) {
    return sorted[(int) (share * sorted.length)];
  }

  private double shareUpTo(double value) {
    int at = Arrays.binarySearch(sorted, value);
    while (at < sorted.length && sorted[at] <= value) {
      at++;
    }
    return (double) at / sorted.length;
  }
}
