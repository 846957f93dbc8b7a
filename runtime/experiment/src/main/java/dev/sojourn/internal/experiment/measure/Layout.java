package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.kernel.ClassMeters;
import dev.sojourn.internal.meter.Meter.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The metrics of a replication, in the order of its readings.
 *
 * @param hidden those that are measured only for the sake of warnings
 * @param limited the stations that drop entities when they are full
 * @param heavy known to the first replication only
 * @param scheduled whether rates or shifts follow a schedule
 * @param statistics what is asked of each metric besides its mean; empty if only a report asks
 */
public record Layout(
    List<String> names,
    List<Kind> kinds,
    Set<String> hidden,
    List<String> limited,
    List<HeavyLaw> heavy,
    boolean scheduled,
    Map<String, List<String>> statistics)
    implements Serializable {

  public static final Layout NONE =
      new Layout(List.of(), List.of(), Set.of(), List.of(), List.of(), false, Map.of());

  /** Whether a kind is an average of values, or over time. */
  public static boolean isAverage(Kind kind) {
    return kind == Kind.MEAN || kind == Kind.TIME_AVERAGE;
  }

  /** The same, followed by the metrics that only another run had. */
  public Layout with(Layout other) {
    Layout both =
        new Layout(
            new ArrayList<>(names),
            new ArrayList<>(kinds),
            new HashSet<>(hidden),
            limited,
            heavy,
            scheduled,
            new LinkedHashMap<>(statistics));
    for (int i = 0; i < other.names.size(); i++) {
      if (!names.contains(other.names.get(i))) {
        both.names.add(other.names.get(i));
        both.kinds.add(other.kinds.get(i));
      }
    }
    both.hidden.addAll(other.hidden);
    both.statistics.putAll(other.statistics);
    return both;
  }

  /** Puts the keys that came as the model ran beside the rest of their family. */
  public static void gatherKeys(PointResult result) {
    Map<String, Map<String, Estimate>> families = new LinkedHashMap<>();
    for (Map.Entry<String, Estimate> metric : result.metrics.entrySet()) {
      String name = metric.getKey();
      String pooled =
          name.indexOf('[') < 0 ? "" : name.substring(0, name.lastIndexOf('[')) + Names.ALL;
      String family = result.metrics.containsKey(pooled) ? pooled : name;
      if (!families.containsKey(family)) {
        families.put(family, new LinkedHashMap<>());
      }
      Objects.requireNonNull(families.get(family)).put(name, metric.getValue());
    }
    result.metrics.clear();
    for (Map<String, Estimate> family : families.values()) {
      result.metrics.putAll(family);
    }
  }

  /** Whether a metric belongs to a station that can lose entities. */
  boolean isLimited(String metric) {
    for (int dot = metric.indexOf('.'); dot > 0; dot = metric.indexOf('.', dot + 1)) {
      if (limited.contains(metric.substring(0, dot))) {
        return true;
      }
    }
    return false;
  }

  /** The places of a few of the metrics in the results that show how a run settles. */
  public int[] telling(List<Target> targets) {
    return array(spread(targets, false));
  }

  /** The same, and as many of all the metrics, so that no choice of metrics hides a slow one. */
  public int[] watched(List<Target> targets) {
    Set<Integer> chosen = spread(targets, false);
    chosen.addAll(hidden.isEmpty() ? Set.of() : spread(targets, true));
    return array(chosen);
  }

  /** Targets, then a spread of others. */
  private Set<Integer> spread(List<Target> targets, boolean evenHidden) {
    Set<Integer> chosen = new TreeSet<>();
    for (Target target : targets) {
      for (String name : target.sources(names)) {
        int at = names.indexOf(name);
        if (chosen.size() < Curves.MOST_METRICS / 2 && kinds.get(at) != Kind.FINAL) {
          chosen.add(at);
        }
      }
    }
    List<Integer> others =
        places(Set.of(Kind.MEAN, Kind.TIME_AVERAGE, Kind.PROPORTION), evenHidden);
    if (others.isEmpty()) {
      others = places(Set.of(Kind.COUNT, Kind.RATE), evenHidden);
    }
    if (others.size() > Curves.MOST_METRICS
        && others.stream().anyMatch(at -> !Names.isOfCopy(names.get(at)))) {
      // Their pooled metrics stand for the copies.
      others.removeIf(at -> Names.isOfCopy(names.get(at)));
    }
    int room = Math.min(others.size(), Curves.MOST_METRICS - chosen.size());
    for (int i = 0; i < room; i++) {
      chosen.add(others.get((int) ((long) i * others.size() / room)));
    }
    return chosen;
  }

  /** The places of the first few metrics that are read once, at the end of a run. */
  List<Integer> finals() {
    return places(Set.of(Kind.FINAL), false).stream()
        .filter(at -> !ClassMeters.isUnfinished(names.get(at)))
        .limit(Curves.MOST_METRICS / 2)
        .toList();
  }

  /** The places of the metrics whose convergence over replications is drawn. */
  public int[] converging(List<Target> targets) {
    return IntStream.concat(Arrays.stream(telling(targets)), Arrays.stream(array(finals())))
        .toArray();
  }

  /** The places of the metrics that have a value in any window of time. */
  int[] timed() {
    return array(
        places(
            Set.of(Kind.COUNT, Kind.RATE, Kind.PROPORTION, Kind.MEAN, Kind.TIME_AVERAGE), false));
  }

  private List<Integer> places(Set<Kind> wanted, boolean evenHidden) {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < kinds.size(); i++) {
      if (wanted.contains(kinds.get(i)) && (evenHidden || !hidden.contains(names.get(i)))) {
        places.add(i);
      }
    }
    return places;
  }

  private static int[] array(Collection<Integer> places) {
    return places.stream().mapToInt(Integer::intValue).toArray();
  }
}
