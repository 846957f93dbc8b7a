package dev.sojourn.internal.cli.print;

import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The copies that a table leaves to their pooled metric, since they would fill many screens. */
final class LargeArrays {
  private static final int MOST_LISTED = 8;

  private final Map<String, List<String>> copies = new LinkedHashMap<>();
  private final Set<String> folded = new HashSet<>();
  private final PointResult point;

  /** A copy is listed all the same if {@code --metrics} names it. */
  LargeArrays(PointResult point, List<String> named) {
    this.point = point;
    for (String metric : point.metrics.keySet()) {
      String pooled = Names.pooled(metric);
      if (Names.isOfCopy(metric)
          && point.metrics.containsKey(pooled)
          && !Names.matchesAny(named, metric)) {
        if (!copies.containsKey(pooled)) {
          copies.put(pooled, new ArrayList<>());
        }
        Objects.requireNonNull(copies.get(pooled)).add(metric);
      }
    }
    for (Iterator<List<String>> arrays = copies.values().iterator(); arrays.hasNext(); ) {
      List<String> array = arrays.next();
      if (array.size() > MOST_LISTED) {
        folded.addAll(array);
      } else {
        arrays.remove();
      }
    }
  }

  boolean folds(String metric) {
    return folded.contains(metric);
  }

  /** Prints the least and the greatest copy of each metric in which the copies differ. */
  void printExtremes(Writer out) throws IOException {
    if (copies.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable(1, List.of("metric", "copies", "least", "at", "greatest", "at"));
    for (Map.Entry<String, List<String>> array : copies.entrySet()) {
      List<String> seen = new ArrayList<>(array.getValue());
      seen.removeIf(metric -> Double.isNaN(point.mean(metric)));
      seen.sort(Comparator.comparingDouble(point::mean));
      String least = seen.isEmpty() ? "" : seen.get(0);
      String greatest = seen.isEmpty() ? "" : seen.get(seen.size() - 1);
      if (!seen.isEmpty() && point.mean(least) < point.mean(greatest)) {
        table.add(
            List.of(
                array.getKey(),
                Integer.toString(array.getValue().size()),
                Digits.of(point.mean(least), 6),
                indices(least),
                Digits.of(point.mean(greatest), 6),
                indices(greatest)));
      }
    }
    out.write(
        "\nextremes of the copies; --metrics lists those it names, and JSON and CSV hold all\n");
    table.print(out);
  }

  private static String indices(String metric) {
    return metric.substring(metric.indexOf('['), metric.lastIndexOf(']') + 1);
  }
}
