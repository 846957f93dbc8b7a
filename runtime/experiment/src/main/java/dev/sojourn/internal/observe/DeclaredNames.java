package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.StateVariable;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.param.Parameters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Goes from the names of a run, which have indices, to those of the tables, which have none. */
public final class DeclaredNames {
  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");

  private DeclaredNames() {}

  public static String of(String name) {
    return Parameters.withoutIndices(name);
  }

  /** The name with its labels and without its numbers, since a diagram draws each labelled copy. */
  public static String labelled(String name) {
    return name.indexOf('[') < 0 ? name : INDEX.matcher(name).replaceAll("");
  }

  /** At most so many names, in their order: some of each array before more of any. */
  public static List<String> sample(Collection<String> names, int most) {
    Map<String, List<String>> arrays = new LinkedHashMap<>();
    for (String name : names) {
      arrays.computeIfAbsent(of(name), key -> new ArrayList<>()).add(name);
    }
    Set<String> chosen = new HashSet<>();
    int wanted = Math.min(most, names.size());
    for (int turn = 0; chosen.size() < wanted && turn < names.size(); turn++) {
      for (List<String> copies : arrays.values()) {
        if (turn < copies.size() && chosen.size() < wanted) {
          // Alternate between the ends, since a line's first and last stages differ most.
          chosen.add(copies.get(turn % 2 == 0 ? turn / 2 : copies.size() - 1 - turn / 2));
        }
      }
    }
    return names.stream().filter(chosen::contains).toList();
  }

  /** The number of copies of each declared array whose length is known. */
  public static Map<String, Integer> copies(Kernel kernel, List<Gauge> gauges) {
    Set<String> names = new HashSet<>();
    kernel.clocks().forEach(clock -> names.add(clock.name()));
    gauges.forEach(gauge -> names.add(gauge.name()));
    for (StateVariable state : kernel.states()) {
      for (int i = 0; i < state.length(); i++) {
        names.add(state.name(i));
      }
    }
    Map<String, Integer> copies = new TreeMap<>();
    for (String name : names) {
      if (name.indexOf('[') >= 0) {
        copies.merge(of(name), 1, Integer::sum);
      }
    }
    return copies;
  }
}
