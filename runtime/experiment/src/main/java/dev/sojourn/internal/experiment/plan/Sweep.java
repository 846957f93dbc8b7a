package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The points of an experiment: every combination of the swept values, made when asked for. */
public final class Sweep {
  public static final int MOST_POINTS = 1_000_000;

  /** The column of a table of scenarios, and of results, that names them. */
  public static final String NAME = "name";

  private final Map<Integer, String> scenarioNames = new TreeMap<>();
  private final Map<String, List<String>> axes = new LinkedHashMap<>();
  private final List<Map<String, String>> scenarios = new ArrayList<>();

  public void add(String name, List<String> values) {
    if (values.isEmpty()) {
      throw new BadInput("the sweep of " + name + " has no values; give a,b,c or from:to:step");
    }
    if (names().contains(name)) {
      throw sweptTwice(name);
    }
    requireFew((double) size() * values.size());
    axes.put(name, values);
  }

  public void addScenario(Map<String, String> settings) {
    for (String name : settings.keySet()) {
      if (axes.containsKey(name)) {
        throw sweptTwice(name);
      }
    }
    requireFew((double) combinations() * (scenarios.size() + 1));
    scenarios.add(settings);
  }

  /** Adds a row of a table of scenarios. An empty cell leaves its parameter at its default. */
  public void addRow(Map<String, String> row) {
    Map<String, String> settings = new LinkedHashMap<>();
    String name = "";
    for (Map.Entry<String, String> cell : row.entrySet()) {
      if (cell.getKey().equalsIgnoreCase(NAME)) {
        name = cell.getValue();
      } else if (!cell.getValue().isEmpty()) {
        settings.put(cell.getKey(), cell.getValue());
      }
    }
    addScenario(name, settings);
  }

  /** The name may be empty. */
  public void addScenario(String name, Map<String, String> settings) {
    addScenario(settings);
    if (!name.isEmpty()) {
      scenarioNames.put(scenarios.size() - 1, name);
    }
  }

  /** The names of the scenarios that have one. */
  public Collection<String> scenarioNames() {
    return scenarioNames.values();
  }

  /** The name of a point's scenario; empty if it has none. */
  public String name(int point) {
    return scenarioNames.getOrDefault(point / combinations(), "");
  }

  public int size() {
    return combinations() * Math.max(1, scenarios.size());
  }

  /** The parameters that differ between points. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Map<String, String> scenario : scenarios) {
      names.addAll(scenario.keySet());
    }
    names.addAll(axes.keySet());
    return names;
  }

  /** The values at one point. Scenarios vary slowest, and the last sweep fastest. */
  public Map<String, String> at(int point) {
    Map<String, String> values = new LinkedHashMap<>();
    int stride = combinations();
    if (!scenarios.isEmpty()) {
      values.putAll(scenarios.get(point / stride));
    }
    for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
      List<String> choices = axis.getValue();
      stride /= choices.size();
      values.put(axis.getKey(), choices.get(point / stride % choices.size()));
    }
    return values;
  }

  /** A few points that between them show most bad values: each short sweep, and both ends. */
  public Set<Integer> samples() {
    Set<Integer> points = new TreeSet<>();
    int stride = combinations();
    for (int i = 0; i < scenarios.size(); i++) {
      points.add(i * stride);
    }
    for (List<String> choices : axes.values()) {
      stride /= choices.size();
      for (int i = 0; i < Math.min(choices.size(), 100); i++) {
        points.add(i * stride);
      }
      points.add((choices.size() - 1) * stride);
    }
    points.add(size() - 1);
    return points;
  }

  /** A point as a person would name it. */
  public static String label(Map<String, String> values) {
    StringBuilder label = new StringBuilder();
    for (Map.Entry<String, String> value : values.entrySet()) {
      label.append(label.isEmpty() ? "" : ", ");
      label.append(value.getKey()).append('=').append(value.getValue());
    }
    return label.isEmpty() ? "the defaults" : label.toString();
  }

  /** The same, after the name of its scenario if that has one. */
  public static String label(String name, Map<String, String> values) {
    return name.isEmpty() ? label(values) : name + " (" + label(values) + ")";
  }

  static void requireFew(double points) {
    if (points > MOST_POINTS) {
      throw new BadInput(
          "the sweep has "
              + Words.number(points)
              + " points, but at most a million are allowed;"
              + " take a larger step, or sweep fewer parameters at once");
    }
  }

  private int combinations() {
    int count = 1;
    for (List<String> choices : axes.values()) {
      count *= choices.size();
    }
    return count;
  }

  private static BadInput sweptTwice(String name) {
    return new BadInput(name + " is swept twice; give all of its values in one sweep");
  }
}
