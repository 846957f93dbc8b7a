package dev.sojourn.internal.solve;

import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.solve.state.Census;
import dev.sojourn.internal.solve.state.Kind;
import dev.sojourn.internal.solve.state.ModelState;
import dev.sojourn.internal.solve.state.Occupancy;
import dev.sojourn.internal.station.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The entities whose time is running towards a wait, a sojourn or a lifetime, counted for each such
 * metric. Little's law turns a cohort's mean size into the mean time.
 */
final class Cohorts implements Census {
  private final ModelState model;
  private final Map<String, Integer> means = new HashMap<>();
  private final IdentityHashMap<Node<?>, List<Membership>> memberships = new IdentityHashMap<>();
  private final boolean[] known;
  private final boolean[] inOrder;
  private final int[] sizes;

  /** The stations not yet seen in a state that all their entities are sure to get out of. */
  private final List<Occupancy> doubtful;

  /** The metrics that one kind counts towards, at one station. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read on every move.
  private record Membership(int[] waits, int[] sojourns, int[] lifetimes) {}

  Cohorts(ModelState model, List<Meter> meters) {
    this.model = model;
    for (int i = 0; i < meters.size(); i++) {
      if (meters.get(i).kind() == Meter.Kind.MEAN) {
        means.put(meters.get(i).name(), i);
      }
    }
    known = new boolean[meters.size()];
    inOrder = new boolean[meters.size()];
    sizes = new int[meters.size()];
    means.forEach((name, meter) -> known[meter] = name.endsWith(".lifetime"));
    for (Occupancy station : model.stations()) {
      List<Membership> byKind = new ArrayList<>();
      for (int kind = 0; kind < model.kinds().size(); kind++) {
        byKind.add(membership(station, model.kinds().get(kind)));
      }
      memberships.put(station.node(), byKind);
      // A station that no entity ever stays at has times of 0.
      String name = station.node().name();
      means.forEach((metric, meter) -> known[meter] |= isTimeAt(name, metric));
    }
    doubtful = new ArrayList<>(model.stations());
  }

  /** Whether a metric is the wait or the sojourn at a station, of all or of one class. */
  private static boolean isTimeAt(String station, String metric) {
    return metric.startsWith(station + ".")
        && (metric.endsWith(".wait") || metric.endsWith(".sojourn"));
  }

  /** Takes note of a state that the model keeps coming back to. */
  void recurs() {
    for (int i = doubtful.size() - 1; i >= 0; i--) {
      if (doubtful.get(i).isFair()) {
        String name = doubtful.remove(i).node().name();
        means.forEach((metric, meter) -> inOrder[meter] |= isTimeAt(name, metric));
      }
    }
  }

  /** Whether a metric has a cohort. */
  boolean has(int meter) {
    return known[meter];
  }

  /** Whether no member can be passed over for ever while others get through. */
  boolean isFair(int meter) {
    return inOrder[meter];
  }

  /** By metric, the members that were members when the state was restored. The array is reused. */
  int[] count() {
    Arrays.fill(sizes, 0);
    model.count(this);
    return sizes;
  }

  @Override
  public void add(
      Node<?> at, Kind kind, int count, boolean awaiting, boolean stayed, boolean existed) {
    Membership membership = memberships.getOrDefault(at, List.of()).get(kind.number());
    add(membership.waits, stayed && awaiting ? count : 0);
    add(membership.sojourns, stayed ? count : 0);
    add(membership.lifetimes, existed ? count : 0);
  }

  private void add(int[] meters, int count) {
    for (int meter : meters) {
      sizes[meter] += count;
    }
  }

  private Membership membership(Occupancy station, Kind kind) {
    List<String> owners = station.owners(kind);
    return new Membership(
        metersOf(owners, "wait"), metersOf(owners, "sojourn"), numbers(kind.lifetimes()));
  }

  private int[] metersOf(List<String> owners, String metric) {
    return numbers(owners.stream().map(owner -> owner + "." + metric).toList());
  }

  private int[] numbers(List<String> names) {
    return names.stream()
        .mapToInt(name -> means.getOrDefault(name, -1))
        .filter(n -> n >= 0)
        .toArray();
  }
}
