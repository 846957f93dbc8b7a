package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.cli.page.HtmlPage;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.kernel.Doing;
import dev.sojourn.internal.observe.StoryLines;
import dev.sojourn.internal.observe.StoryLines.Told;
import dev.sojourn.internal.time.TimeScale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entity that was followed and all that it started, as a timeline and line by line. */
final class StorySection {
  private static final int MOST_LINES = 2000;
  private static final int MOST_LANES = 30;

  private StorySection() {}

  /** {@code where} names the point, if there are several. */
  static void addTo(
      HtmlPage page, StoryLines story, String where, TimeScale scale, SizeBudget budget) {
    List<Told> lines = budget.first(story.first(), MOST_LINES);
    if (lines.isEmpty()) {
      return;
    }
    Map<String, List<Told>> byEntity =
        lines.stream()
            .collect(Collectors.groupingBy(Told::entity, LinkedHashMap::new, Collectors.toList()));
    double end = lines.get(lines.size() - 1).time();
    List<Data> lanes =
        byEntity.values().stream().limit(MOST_LANES).map(own -> lane(own, end)).toList();
    String hero = lines.get(0).entity();
    List<Data> blocks = new ArrayList<>();
    blocks.add(
        Blocks.figures(List.of(Data.block("timeline").with("title", hero).with("lanes", lanes))));
    SizeBudget.admit(blocks, lanes.size(), byEntity.size(), "lanes", "The table has the others.");
    blocks.add(table("Story of " + hero, lines, scale));
    int told = (int) Math.min(Integer.MAX_VALUE, story.told());
    SizeBudget.admit(blocks, lines.size(), told, "lines", "--log-from starts later.");
    page.section(
        "Story",
        hero
            + (byEntity.size() > 1 ? " and all that it starts," : "")
            + " in replication "
            + story.replication()
            + where
            + ". Drag across the timeline to zoom, and double-click to zoom out.",
        blocks);
  }

  /** What is still going on at an entity's last line lasts until {@code end}. */
  private static Data lane(List<Told> lines, double end) {
    List<List<Object>> spans = new ArrayList<>();
    Map<Double, String> moments = new LinkedHashMap<>();
    Told doing = lines.get(0);
    @Nullable Told suspension = null;
    double since = doing.time();
    for (Told line : lines) {
      moments.merge(line.time(), line.deed(), (before, next) -> before + "; " + next);
      if (line.then() != Doing.AS_BEFORE) {
        addSpan(spans, suspension == null ? doing : suspension, since, line.time());
        since = line.time();
        switch (line.then()) {
          case SUSPENDED -> suspension = line;
          case RESUMED -> suspension = null;
          default -> doing = line;
        }
      }
    }
    // One that is aborted while suspended is never resumed.
    addSpan(
        spans,
        suspension == null || doing.then() == Doing.NOTHING ? doing : suspension,
        since,
        end);
    return new Data()
        .with("name", lines.get(0).entity())
        .with("spans", spans)
        .with(
            "moments",
            moments.entrySet().stream()
                .map(each -> List.of(each.getKey(), each.getValue()))
                .toList());
  }

  private static void addSpan(List<List<Object>> spans, Told line, double from, double to) {
    String kind =
        switch (line.then()) {
          case WAITING -> "waiting";
          case WORKING -> "working";
          case STALLED, SUSPENDED -> "stalled";
          case AS_BEFORE, RESUMED, NOTHING -> "";
        };
    if (to > from && !kind.isEmpty()) {
      spans.add(List.of(from, to, kind, line.deed()));
    }
  }

  private static Data table(String title, List<Told> lines, TimeScale scale) {
    List<String> heads =
        new ArrayList<>(List.of(Phrases.titled("Time", scale.symbol()), "Entity", "What happens"));
    if (scale.hasStart()) {
      heads.add(1, "Date");
    }
    List<List<String>> rows = new ArrayList<>();
    for (Told line : lines) {
      List<String> row =
          new ArrayList<>(List.of(Digits.of(line.time(), 9), line.entity(), line.deed()));
      if (scale.hasStart()) {
        row.add(1, scale.date(line.time()));
      }
      rows.add(row);
    }
    return Blocks.table(title, "n" + "t".repeat(heads.size() - 1), heads, rows).with("first", 8);
  }
}
