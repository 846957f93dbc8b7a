package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How the points of a sweep go on a chart: along one parameter, with a curve for each combination
 * of the others.
 *
 * @param names the places along the axis when they are not numbers; otherwise empty
 * @param curves by label, each with its points by place
 */
record SweepAxis(String title, List<String> names, Map<String, Map<Double, PointResult>> curves) {
  static SweepAxis of(Findings findings) {
    List<PointResult> points = findings.details();
    String along = "";
    long most = 1;
    for (String name : findings.swept()) {
      long values = points.stream().map(point -> number(point, name)).distinct().count();
      if (values > 1
          && values >= most
          && points.stream().allMatch(point -> Double.isFinite(number(point, name)))) {
        along = name;
        most = values;
      }
    }
    return along.isEmpty() ? byName(findings) : byNumber(findings, along);
  }

  /** The places at which some curve has a point, rising. */
  List<Double> places() {
    return curves.values().stream()
        .flatMap(curve -> curve.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static SweepAxis byNumber(Findings findings, String along) {
    Map<String, Map<Double, PointResult>> curves = new LinkedHashMap<>();
    for (PointResult point : findings.details()) {
      Map<String, String> others = new LinkedHashMap<>(point.params);
      others.keySet().retainAll(findings.swept());
      others.remove(along);
      curves
          .computeIfAbsent(Sweep.label(others), label -> new HashMap<>())
          .put(number(point, along), point);
    }
    return new SweepAxis(along, List.of(), curves);
  }

  private static SweepAxis byName(Findings findings) {
    List<String> swept = findings.swept();
    List<String> names = new ArrayList<>();
    Map<Double, PointResult> curve = new HashMap<>();
    for (PointResult point : findings.details()) {
      curve.put((double) names.size(), point);
      String name =
          swept.size() == 1 ? point.params.getOrDefault(swept.get(0), "") : findings.label(point);
      names.add(!point.name().isEmpty() ? point.name() : name.isEmpty() ? "default" : name);
    }
    return new SweepAxis(swept.size() == 1 ? swept.get(0) : "scenario", names, Map.of("", curve));
  }

  private static double number(PointResult point, String name) {
    return number(point.params.getOrDefault(name, ""));
  }

  /** NaN for text that is no number. */
  static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
