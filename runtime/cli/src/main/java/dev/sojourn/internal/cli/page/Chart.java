package dev.sojourn.internal.cli.page;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.measure.SmallCounts;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Series over one rising axis. NaN leaves a gap. */
public final class Chart {
  private static final MathContext KEPT = new MathContext(7);

  private final Data data = Data.block("chart");
  private final List<Data> series = new ArrayList<>();
  private final List<Data> marks = new ArrayList<>();

  /** How a series is drawn. */
  public enum Style {
    LINE,
    /** A line with a dot at each value. */
    DOTTED_LINE,
    /** A thin dashed line to compare with. */
    GUIDE,
    /** A grey line, for what the other series have in common. */
    SHARED,
    /** Each value holds until the next. */
    STEPS,
    /** Steps with a dot at each value, on an axis that need not reach zero. */
    HELD,
    /** Steps, filled down to zero. */
    BINS,
    /** A thin bar at each value. */
    BARS,
    /** Dots, whose intervals are whiskers and not a band. */
    DOTS
  }

  public Chart(String title, String axis, double[] x) {
    data.with("title", title)
        .with("axis", axis)
        .with("x", x)
        .with("series", series)
        .with("marks", marks);
  }

  /** A chart along the model's clock, which shows its unit or its dates. */
  public static Chart overTime(String title, String axis, double[] times) {
    Chart chart = new Chart(title, axis, times);
    chart.data.with("timed", true);
    return chart;
  }

  /** The same, with a value in the middle of each window. */
  public static Chart ofWindows(String title, List<Window> windows) {
    Chart chart = overTime(title, "time", column(windows, w -> (w.from() + w.to()) / 2));
    chart.data.with("ends", column(windows, Window::to));
    return chart;
  }

  public Chart add(String label, Style style, double[] y) {
    series.add(
        new Data()
            .with("label", label)
            .with("style", style.name().toLowerCase(Locale.ROOT))
            .with("y", rounded(y)));
    return this;
  }

  /** Adds means with their intervals. That of something never seen runs from 0 to its bound. */
  public Chart add(String label, Style style, List<Estimate> values) {
    Predicate<Estimate> isBound = e -> e.details().containsKey(SmallCounts.UPPER_BOUND);
    add(label, style, column(values, Estimate::mean))
        .between(
            column(values, e -> isBound.test(e) ? 0 : e.mean() - e.halfWidth()),
            column(
                values,
                e -> e.details().getOrDefault(SmallCounts.UPPER_BOUND, e.mean() + e.halfWidth())));
    if (values.stream().anyMatch(isBound)) {
      series.get(series.size() - 1).with("bound", column(values, e -> isBound.test(e) ? 1 : 0));
    }
    return this;
  }

  /** Gives the latest series an interval at each value. */
  public Chart between(double[] low, double[] high) {
    series.get(series.size() - 1).with("low", rounded(low)).with("high", rounded(high));
    return this;
  }

  /** A labelled vertical line. */
  public Chart mark(double x, String label) {
    marks.add(markAt(x, label));
    return this;
  }

  /** The same for another kind of drawing. */
  public static Data markAt(double x, String label) {
    return new Data().with("x", x).with("label", label);
  }

  /** The unit of the vertical axis; empty for none. */
  public Chart unit(String unit) {
    data.with("unit", unit);
    return this;
  }

  /** A remark beside the title. */
  public Chart note(String note) {
    data.with("note", note);
    return this;
  }

  /** Names the values 0, 1, 2 and so on of the horizontal axis. */
  public Chart categories(List<String> names) {
    data.with("xNames", names);
    return this;
  }

  /** Names the values 0, 1, 2 and so on of the vertical axis. */
  public Chart levels(List<String> names) {
    data.with("yNames", names);
    return this;
  }

  /** Starts with a logarithmic vertical axis, if the values span enough for one. */
  public Chart ofSmallChances() {
    data.with("chances", true);
    return this;
  }

  public Chart logarithmic() {
    data.with("log", true);
    return this;
  }

  /** One number from each item. */
  public static <T> double[] column(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().mapToDouble(number).toArray();
  }

  public Data data() {
    return data;
  }

  private static double[] rounded(double[] values) {
    return Arrays.stream(values).map(value -> Data.round(value, KEPT)).toArray();
  }
}
