package dev.sojourn.processor.lower;

import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.processor.scheme.EventLoop;
import dev.sojourn.processor.scheme.EventLoop.NamedClock;
import dev.sojourn.processor.scheme.ModelScheme.Feature;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.Submodel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Chooses the form of the event loop. */
final class LoopLowering {
  /** Beyond this many clocks, comparing them costs more in wrong guesses than the tree does. */
  private static final int MOST_COMPARED = 4;

  /** Keeps the loop of slots well below the size that HotSpot refuses to compile. */
  private static final int MOST_TICKS = 32;

  private final List<NamedClock> clocks = new ArrayList<>();
  private final List<NamedClock> singles = new ArrayList<>();
  private boolean hasArrays;

  private LoopLowering() {}

  static EventLoop choose(Submodel root, Set<Feature> features, boolean hasEntities) {
    LoopLowering loop = new LoopLowering();
    root.tree().forEach(loop::addClocks);
    int ticks = root.ticks().size();
    boolean hasOnlyTicks =
        ticks == loop.clocks.size()
            && !hasEntities
            && !features.contains(Feature.LEVELS)
            && root.tree().allMatch(part -> part.stations().isEmpty());
    if (hasOnlyTicks && !loop.hasArrays && ticks > 0 && ticks <= MOST_TICKS) {
      return new EventLoop(
          EventLoop.Search.SLOTS,
          root.ticks().stream()
              .sorted(Comparator.comparing(tick -> tick.row().order()))
              .map(tick -> new NamedClock(root.owner(), tick.call().name(), SourceKind.TICK))
              .toList());
    }
    if (features.contains(Feature.PROCESSES)) {
      loop.clocks.add(new NamedClock(root.owner(), "processes", SourceKind.PROCESS));
    }
    if (!loop.hasArrays && !loop.clocks.isEmpty() && loop.clocks.size() <= MOST_COMPARED) {
      return new EventLoop(EventLoop.Search.COMPARISON, List.copyOf(loop.clocks));
    }
    // A source that feeds many clocks fires most, and is spared the climb.
    List<NamedClock> feeders =
        loop.singles.stream().filter(clock -> clock.kind() == SourceKind.SOURCE).toList();
    return new EventLoop(EventLoop.Search.AGENDA, feeders.size() == 1 ? feeders : List.of());
  }

  /** Notes the clocks that fire often. */
  private void addClocks(Submodel part) {
    Owner owner = part.owner();
    part.sources()
        .forEach(source -> add(owner, source.name(), SourceKind.SOURCE, source.copies() > 0));
    part.stations().stream()
        .filter(station -> !station.isResource())
        .forEach(s -> add(owner, s.name(), SourceKind.SERVICE, s.holder().isArray()));
    part.ticks().forEach(tick -> add(owner, tick.call().name(), SourceKind.TICK, false));
  }

  private void add(Owner owner, String name, SourceKind kind, boolean isArray) {
    NamedClock clock = new NamedClock(owner, name, kind);
    clocks.add(clock);
    if (isArray || owner.isIndexed()) {
      hasArrays = true;
    } else {
      singles.add(clock);
    }
  }
}
