package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.station.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Learns which events change which components of the state, all by declared name. The tables cannot
 * say, since an event routine is ordinary Java.
 */
public final class Effects extends EventObserver {
  private static final int MOST_EVENTS = 20_000;
  private static final int MOST_READINGS = 5_000_000;

  private final List<Component> components;
  private final List<String> declared;
  private final Set<String> queues = new HashSet<>();
  private final double[] before;
  private final Map<List<String>, Change> changes = new LinkedHashMap<>();
  private final Set<Move> moves = new LinkedHashSet<>();
  private int left;
  private String latest = "";
  private double latestTime = -1;

  /** The range of the changes that an event made to a variable; NaN for an enum. */
  public record Change(String event, String target, double least, double most) {}

  /**
   * In an event, one queue shrank and another grew.
   *
   * @param from the event itself, if none shrank
   */
  public record Move(String event, String from, String to) {}

  Effects(Kernel kernel, List<Component> components) {
    super(kernel);
    this.components = components;
    declared =
        components.stream().map(component -> DeclaredNames.labelled(component.name())).toList();
    for (Clock clock : kernel.clocks()) {
      if (clock instanceof Node<?>) {
        queues.add(DeclaredNames.labelled(clock.name()));
      }
    }
    before = new double[components.size()];
    left = Math.min(MOST_EVENTS, MOST_READINGS / Math.max(1, before.length));
  }

  public Collection<Change> changes() {
    return changes.values();
  }

  public Collection<Move> moves() {
    return moves;
  }

  @Override
  void prepare() {
    left--;
    for (int i = 0; i < before.length; i++) {
      before[i] = components.get(i).read();
    }
  }

  @Override
  void saw(String event, @Nullable AbstractEntity entity) {
    latest = DeclaredNames.labelled(event);
    latestTime = kernel.now();
    compare();
  }

  @Override
  void sawBookkeeping() {
    if (kernel.now() == latestTime) {
      compare();
    }
  }

  @Override
  public boolean isDone() {
    return left <= 0;
  }

  private void compare() {
    List<String> shrunk = new ArrayList<>();
    List<String> grown = new ArrayList<>();
    for (int i = 0; i < before.length; i++) {
      double change = components.get(i).read() - before[i];
      if (change != 0 && queues.contains(declared.get(i))) {
        (change < 0 ? shrunk : grown).add(declared.get(i));
      } else if (change != 0) {
        // The difference of two ordinals means nothing.
        note(declared.get(i), components.get(i).labels().isEmpty() ? change : Double.NaN);
      }
    }
    String from = shrunk.size() == 1 ? shrunk.get(0) : latest;
    for (String to : grown) {
      moves.add(new Move(latest, from, to));
    }
  }

  private void note(String target, double change) {
    changes.merge(
        List.of(latest, target),
        new Change(latest, target, change, change),
        (old, unused) ->
            new Change(
                latest, target, Math.min(old.least(), change), Math.max(old.most(), change)));
  }
}
