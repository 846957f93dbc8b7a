package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.describe.Diagram;
import dev.sojourn.internal.cli.describe.Diagram.Arrow;
import dev.sojourn.internal.cli.describe.Diagram.Box;
import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.observe.Recording;
import dev.sojourn.internal.observe.Replay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The diagram, with the replay on it. */
final class ModelSection {
  private static final int MOST_BOXES = 60;
  private static final int MOST_ARROWS = 200;
  private static final int MOST_REPEATS = 6;

  private ModelSection() {}

  /** {@code whose} names the replication. */
  static void addTo(
      HtmlPage page,
      Diagram diagram,
      @Nullable Recording recording,
      String whose,
      SizeBudget budget) {
    List<String> keys = nearestToSources(diagram);
    Map<String, Box> boxes = new HashMap<>();
    diagram.boxes().forEach(box -> boxes.put(box.key(), box));
    List<Data> nodes =
        keys.stream().map(key -> node(Objects.requireNonNull(boxes.get(key)))).toList();
    List<Arrow> between =
        diagram.arrows().stream()
            .filter(a -> keys.contains(a.from()) && keys.contains(a.to()))
            .toList();
    List<Arrow> arrows = budget.first(between, MOST_ARROWS);
    Set<String> common = commonLabels(arrows);
    Data block =
        Blocks.diagram(nodes, arrows.stream().map(arrow -> edge(arrow, keys, common)).toList());
    List<Data> blocks = new ArrayList<>(List.of(block));
    String lead = "The parts of the model.";
    if (recording != null) {
      Replay replay = recording.replay();
      block.with("replay", ReplayData.of(replay, diagram, keys, budget));
      lead =
          "Play the start of "
              + whose
              + ". Bars and rings are residuals running down, and numbers in a queue are entities.";
      int tracks = replay.tracks().size();
      SizeBudget.admit(
          blocks, tracks, tracks + replay.untracked(), "sources and variables of the replay", "");
    }
    if (arrows.stream().anyMatch(Arrow::seen)) {
      blocks.add(
          Blocks.text(
              "A dashed arrow is not declared: it is what the model's code was seen to do early in the run."
                  + (common.isEmpty()
                      ? ""
                      : " Those with no label were chosen by "
                          + String.join(" or ", common)
                          + ".")));
    }
    SizeBudget.admit(
        blocks, keys.size(), boxes.size(), "parts", "describe --format dot draws them all.");
    SizeBudget.admit(
        blocks, arrows.size(), between.size(), "arrows", "describe --format dot draws them all.");
    page.section("Model", lead, nodes.isEmpty() ? List.of() : blocks);
  }

  /** The methods that route along so many arrows that their names would bury the diagram. */
  private static Set<String> commonLabels(List<Arrow> arrows) {
    Map<String, Integer> counts = new TreeMap<>();
    arrows.stream()
        .filter(arrow -> arrow.seen() && arrow.label().endsWith("()"))
        .forEach(arrow -> counts.merge(arrow.label(), 1, Integer::sum));
    counts.values().removeIf(count -> count <= MOST_REPEATS);
    return counts.keySet();
  }

  /** The start of a run happens near the sources, so those boxes are the ones to keep. */
  private static List<String> nearestToSources(Diagram diagram) {
    Map<String, List<String>> next =
        diagram.arrows().stream()
            .collect(
                Collectors.groupingBy(
                    Arrow::from, Collectors.mapping(Arrow::to, Collectors.toList())));
    Set<String> kept = new LinkedHashSet<>();
    for (Box root : diagram.boxes()) {
      Deque<String> open = new ArrayDeque<>(List.of(root.key()));
      while (!open.isEmpty() && kept.size() < MOST_BOXES) {
        String key = open.removeFirst();
        if (kept.add(key)) {
          open.addAll(next.getOrDefault(key, List.of()));
        }
      }
    }
    return List.copyOf(kept);
  }

  private static Data node(Box box) {
    return new Data()
        .with("name", box.name())
        .with("kind", box.kind())
        .with("detail", box.detail())
        .with("copies", box.copies());
  }

  private static Data edge(Arrow arrow, List<String> keys, Set<String> common) {
    return new Data()
        .with("from", keys.indexOf(arrow.from()))
        .with("to", keys.indexOf(arrow.to()))
        .with("label", arrow.seen() && common.contains(arrow.label()) ? "" : arrow.label())
        .with("seen", arrow.seen());
  }
}
