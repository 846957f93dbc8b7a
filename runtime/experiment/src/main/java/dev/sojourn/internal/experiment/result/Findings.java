package dev.sojourn.internal.experiment.result;

import dev.sojourn.InputException;
import dev.sojourn.Results;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.time.TimeScale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The results of an experiment, with what the printers need to know of its plan. */
public final class Findings implements Results {
  /** The most warnings that a person is shown. */
  public static final int MOST_SHOWN = 20;

  /** Whether the printers list the law of each solved point. */
  public boolean listsStates;

  /** What an optimization chose; null for any other experiment. */
  public @Nullable Optimum optimum;

  private final String model;
  private final long seed;
  private final TimeScale timeScale;
  private final double confidence;
  private final String method;
  private final List<String> swept;
  private final List<PointResult> points;
  private final List<String> general;
  private final boolean partial;
  private final int base;
  private final String baseLabel;
  private final boolean openEnded;
  private final List<String> named;

  /**
   * Gathers the points.
   *
   * @param method the name of the method, such as "replications"
   * @param general the warnings that belong to no point
   */
  public Findings(
      Plan plan, String method, List<PointResult> points, List<String> general, boolean partial) {
    model = plan.blueprint.name();
    seed = plan.seed;
    timeScale = plan.timeScale();
    named = List.copyOf(plan.metrics);
    openEnded = plan.until == Double.POSITIVE_INFINITY;
    confidence = plan.confidence;
    this.method = method;
    swept = new ArrayList<>(plan.sweep.names());
    this.points = List.copyOf(points);
    for (PointResult point : points) {
      point.name = plan.sweep.name(point.index);
    }
    this.partial = partial;
    base = plan.compare ? plan.base : -1;
    String name = plan.sweep.name(plan.base);
    String label = name.isEmpty() ? Sweep.label(plan.sweep.at(plan.base)) : name;
    baseLabel = plan.comparedWith.isEmpty() ? "the first point" : label;
    this.general = List.copyOf(general);
  }

  public TimeScale timeScale() {
    return timeScale;
  }

  /**
   * Such as "min" or "/min"; empty for a pure number, and for what only the model's author knows.
   */
  public String unitOf(String metric) {
    Map.Entry<String, String> derived = Statistics.split(metric);
    if (!timeScale.hasUnit() || (derived != null && derived.getValue().startsWith("within"))) {
      return "";
    }
    String of = derived == null ? metric : derived.getKey();
    if (of.matches(".*\\.(wait|sojourn|lifetime)")) {
      return timeScale.symbol();
    }
    return of.matches(".*\\.(throughput|rate)(\\.whileOpen)?") ? "/" + timeScale.symbol() : "";
  }

  public String method() {
    return method;
  }

  /** Whether a point's length was chosen for it, since its model never ends and has no horizon. */
  public boolean choseLength(PointResult point) {
    return openEnded
        && Double.isFinite(point.until)
        && (method.equals("replications") || !point.curves.deciding.isEmpty());
  }

  /** The patterns of the metrics that were chosen; none for all. */
  public List<String> named() {
    return named;
  }

  /** The place in the sweep of the point that the others are compared with; -1 for none. */
  public int base() {
    return base;
  }

  /** That point, as a person would name it. */
  public String baseLabel() {
    return baseLabel;
  }

  /** The parameters that differ between points. */
  public List<String> swept() {
    return swept;
  }

  /** The warnings that belong to no point. */
  public List<String> general() {
    return general;
  }

  /** What tells a point from the others. */
  public String label(Point point) {
    Map<String, String> own = new LinkedHashMap<>(point.params());
    own.keySet().retainAll(swept);
    return Sweep.label(point.name(), own);
  }

  /** The points, with their fields open. */
  public List<PointResult> details() {
    return points;
  }

  @Override
  public String model() {
    return model;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public double confidence() {
    return confidence;
  }

  @Override
  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  @Override
  public Optional<Point> best() {
    return optimum == null ? Results.super.best() : Optional.ofNullable(optimum.best());
  }

  @Override
  public String guarantee() {
    return optimum == null ? Results.super.guarantee() : optimum.guarantee();
  }

  @Override
  public List<Finalist> finalists() {
    return optimum == null ? Results.super.finalists() : optimum.finalists();
  }

  @Override
  public Point point() {
    if (optimum != null) {
      String why = optimum.guarantee();
      return best().orElseThrow(() -> new InputException("there is no best point. " + why));
    }
    if (points.size() != 1) {
      throw new InputException(
          "the experiment has " + points.size() + " points, not one; choose from points()");
    }
    return points.get(0);
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(general);
    for (PointResult point : points) {
      for (String warning : point.warnings) {
        all.add(swept.isEmpty() ? warning : "at " + label(point) + ": " + warning);
      }
    }
    return List.copyOf(all);
  }

  @Override
  public boolean partial() {
    return partial;
  }
}
