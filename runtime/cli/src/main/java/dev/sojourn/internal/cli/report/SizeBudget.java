package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much a report may show. A page that comes out too large is made again on a smaller budget.
 */
record SizeBudget(double share) {
  static final String IN_JSON = "--format json prints them all.";

  int of(int most) {
    return Math.max(1, (int) (most * share));
  }

  <T> List<T> first(List<T> items, int most) {
    return items.subList(0, Math.min(items.size(), of(most)));
  }

  /** As many items as there is room for, evenly spread from the first to the last. */
  <T> List<T> spread(List<T> items, int most) {
    int count = Math.max(2, of(most));
    return items.size() <= count
        ? items
        : IntStream.range(0, count)
            .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (count - 1))))
            .toList();
  }

  /** Tells the reader, among the blocks, if something was left out. */
  static void admit(List<Data> blocks, int shown, int all, String things, String whereElse) {
    if (shown < all) {
      blocks.add(
          Blocks.text(
              "This page holds "
                  + Phrases.count(shown)
                  + " of the "
                  + Phrases.count(all)
                  + " "
                  + things
                  + ". "
                  + whereElse));
    }
  }
}
