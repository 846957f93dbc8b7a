package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The same thing for each of several points, of which the reader chooses one. */
final class Views {
  private final Findings findings;
  private final Map<String, List<Data>> views = new LinkedHashMap<>();

  Views(Findings findings) {
    this.findings = findings;
  }

  static String label(Findings findings, PointResult point) {
    String label = findings.label(point);
    return label.isEmpty() ? "default" : label;
  }

  void add(String name, List<Data> blocks) {
    if (!blocks.isEmpty()) {
      views.put(name, blocks);
    }
  }

  void add(PointResult point, List<Data> blocks) {
    String label = label(findings, point);
    add(views.containsKey(label) ? label + " (" + (point.index + 1) + ")" : label, blocks);
  }

  /** The blocks, and a word on what is left out if only so many points were looked at. */
  List<Data> blocksOf(int points) {
    List<Data> blocks = blocks();
    if (!blocks.isEmpty()) {
      SizeBudget.admit(
          blocks, points, findings.details().size(), "points", "Run another by itself.");
    }
    return blocks;
  }

  /** A list that the caller may add to; empty if there is no view. */
  List<Data> blocks() {
    List<Data> blocks = new ArrayList<>();
    if (findings.details().size() == 1) {
      views.values().forEach(blocks::addAll);
    } else if (!views.isEmpty()) {
      blocks.add(Blocks.choice("Point", views).with("named", true));
    }
    return blocks;
  }
}
