package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.cli.page.Chart;
import dev.sojourn.internal.cli.page.Chart.Style;
import dev.sojourn.internal.experiment.result.Curves.Step;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.List;

/** One metric's curves, as charts. */
final class CurveCharts {
  private static final int MOST_WINDOWS = 200;

  /** Student's t on fewer values than this is so wide that it would flatten the rest. */
  private static final int FEWEST_FOR_BAND = 4;

  private CurveCharts() {}

  static Chart histogram(PointResult point, String name, String unit) {
    List<Bin> all = point.curves.histograms.getOrDefault(name, List.of());
    // A bin at either end may be wider, to hold a thin tail. Drawn, it would dwarf the others.
    double usual = width(all.get((all.size() - 1) / 2));
    List<Bin> bins =
        all.stream().filter(bin -> Math.abs(width(bin) - usual) <= usual / 100).toList();
    double outside =
        all.stream().filter(bin -> !bins.contains(bin)).mapToDouble(b -> b.share().mean()).sum();
    String axis = Phrases.titled("value", unit);
    Chart chart =
        point.curves.whole.contains(name) && usual == 1
            ? bars(name, axis, bins)
            : steps(name, axis, bins);
    if (outside > 0) {
      chart.note(Digits.percent(outside, 2) + " outside");
    }
    return point.metrics.containsKey(name)
        ? chart.mark(point.estimate(name).mean(), "mean")
        : chart;
  }

  /** Whether the values differ by more than rounding. */
  static boolean isSpread(PointResult point, String name) {
    List<Bin> bins = point.curves.histograms.getOrDefault(name, List.of());
    double from = bins.get(0).from();
    return bins.size() > 1 && bins.get(bins.size() - 1).to() - from > 1e-6 * Math.abs(from);
  }

  private static double width(Bin bin) {
    return bin.to() - bin.from();
  }

  private static Chart bars(String name, String axis, List<Bin> bins) {
    Chart chart = new Chart(name, axis, Chart.column(bins, Bin::from));
    return chart.add("share", Style.BARS, Chart.column(bins, bin -> bin.share().mean()));
  }

  private static Chart steps(String name, String axis, List<Bin> bins) {
    List<Bin> closed = new ArrayList<>(bins);
    Bin last = bins.get(bins.size() - 1);
    closed.add(new Bin(last.to(), last.to(), last.share()));
    Chart chart = new Chart(name, axis, Chart.column(closed, Bin::from));
    return chart.add("share", Style.BINS, Chart.column(closed, bin -> bin.share().mean()));
  }

  /** Whether there are enough estimates to make a curve. */
  static boolean converges(PointResult point, String name) {
    return point.curves.running.getOrDefault(name, List.of()).stream()
            .map(step -> step.estimate().mean())
            .distinct()
            .count()
        > 2;
  }

  static Chart running(PointResult point, String name, boolean replicated) {
    List<Step> steps = point.curves.running.getOrDefault(name, List.of());
    List<Estimate> values = steps.stream().map(step -> banded(step.estimate())).toList();
    double[] at = Chart.column(steps, Step::at);
    Chart chart =
        replicated ? new Chart(name, "replications", at) : Chart.overTime(name, "time", at);
    return chart.add(name, Style.LINE, values).note(Phrases.both(point.metrics.get(name)));
  }

  static Chart trajectory(PointResult point, String name) {
    List<Window> windows =
        new SizeBudget(1)
            .spread(point.curves.trajectories.getOrDefault(name, List.of()), MOST_WINDOWS);
    Chart chart = Chart.ofWindows(name, windows);
    chart.add(name, Style.LINE, windows.stream().map(w -> banded(w.estimate())).toList());
    return marked(chart, point, name);
  }

  static Chart deletion(PointResult point, String name) {
    List<Step> steps = point.curves.deletion.getOrDefault(name, List.of());
    Chart chart = Chart.overTime(name, "time deleted", Chart.column(steps, Step::at));
    chart.add(name, Style.LINE, Chart.column(steps, step -> 100 * step.estimate().mean()));
    return marked(chart, point, name);
  }

  static Estimate banded(Estimate e) {
    return e.n() < FEWEST_FOR_BAND ? new Estimate(e.mean(), Double.NaN, e.n()) : e;
  }

  private static Chart marked(Chart chart, PointResult point, String name) {
    if (name.equals(point.curves.deciding)) {
      chart.note("set the warm-up, by MSER-5");
    } else if (!point.curves.deciding.isEmpty()
        && !point.metrics.containsKey(point.curves.deciding)) {
      chart.note(point.curves.deciding + " set the warm-up, by MSER-5");
    }
    return point.warmup > 0 ? chart.mark(point.warmup, PathSection.WARMUP_ENDS) : chart;
  }
}
