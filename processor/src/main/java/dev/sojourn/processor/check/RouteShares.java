package dev.sojourn.processor.check;

import dev.sojourn.internal.station.RouteChooser;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PathStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How a route divides its entities among the copies of stations, as far as that is declared. */
final class RouteShares {
  /** What part of the entities goes to one copy. */
  record RouteShare(StationDecl station, ArrayCopy copy, double part) {}

  private final List<RouteShare> shares = new ArrayList<>();

  private RouteShares() {}

  /**
   * The shares of a route; none where only a run can tell.
   *
   * @param from the scope whose exit it takes
   * @param index what {@code i} stands for
   */
  static List<RouteShare> of(RouteDecl route, Scope from, ArrayCopy sender, int index) {
    RouteShares spread = new RouteShares();
    double pieces = route.pieces() == null ? 1 : Means.of(route.pieces());
    if (route.by() != null
        || route.policy() == RouteChooser.Policy.SHORTEST_QUEUE
        || route.policy() == RouteChooser.Policy.LEAST_WAIT
        || Double.isNaN(pieces)) {
      return List.of();
    }
    if (route.isExit()) {
      spread.exit(from, sender, pieces);
    }
    boolean byWay = route.isFork() || route.policy() == RouteChooser.Policy.ROUND_ROBIN;
    double total = 0;
    for (int i = 0; i < route.targets().size(); i++) {
      Destination target = route.targets().get(i);
      double weight = byWay ? width(target) : route.weights().get(i);
      spread.send(target, from, sender, index, pieces * weight);
      total += weight;
    }
    double whole = route.isFork() || route.isExit() ? 1 : total;
    return spread.shares.stream()
        .map(s -> new RouteShare(s.station(), s.copy(), s.part() / whole))
        .filter(s -> s.part() > 0)
        .toList();
  }

  private static double width(Destination target) {
    double width = 1;
    for (PathStep step : target.steps()) {
      int copies = step.holder().copies();
      width *= step.index() != PathStep.Index.ALL ? 1 : copies > 0 ? copies : Double.NaN;
    }
    return width;
  }

  private void send(Destination target, Scope from, ArrayCopy sender, int index, double part) {
    StationDecl station = target.station();
    if (station == null) {
      exit(target.leaving(from), sender, part);
      return;
    }
    Owner first = target.steps().get(0).part();
    Owner start =
        first == null ? station.scope().asOwner() : Objects.requireNonNull(first.parent());
    List<ArrayCopy> copies = List.of(sender.within(start));
    for (PathStep step : target.steps()) {
      Holder holder = step.holder();
      int at = step.value() + (step.index() == PathStep.Index.RELATIVE ? index : 0);
      if (step.index() == PathStep.Index.ALL) {
        copies =
            copies.stream()
                .flatMap(copy -> copy.all(holder).stream())
                .limit(LoadCheck.MOST_COPIES + 1L)
                .toList();
      } else if (step.index() == PathStep.Index.RELATIVE && (at < 0 || at >= holder.copies())) {
        exit(from, sender, holder.copies() > 0 ? part : 0);
        return;
      } else {
        copies = copies.stream().map(copy -> new ArrayCopy(copy, holder, at)).toList();
      }
    }
    for (ArrayCopy copy : copies.size() > LoadCheck.MOST_COPIES ? List.<ArrayCopy>of() : copies) {
      shares.add(new RouteShare(station, copy, part / copies.size()));
    }
  }

  private void exit(Scope from, ArrayCopy sender, double part) {
    Scope left = from.withExit();
    if (left != null) {
      ArrayCopy copy = sender.within(left.asOwner());
      send(
          Objects.requireNonNull(left.exit),
          Objects.requireNonNull(left.parent()),
          copy,
          copy.ownIndex(),
          part);
    }
  }
}
