package dev.sojourn.processor.check;

import dev.sojourn.internal.station.Router;
import dev.sojourn.processor.model.Holder;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How a route divides its entities among the copies of stations, as far as that is declared. */
final class Spread {
  /** What part of the entities goes to one copy. */
  record Share(StationDecl station, Copy copy, double part) {}

  private final List<Share> shares = new ArrayList<>();

  private Spread() {}

  /**
   * The shares of a route; none where only a run can tell.
   *
   * @param from the scope whose exit it takes
   * @param index what {@code i} stands for
   */
  static List<Share> of(RouteDecl route, Scope from, Copy sender, int index) {
    Spread spread = new Spread();
    double pieces = route.pieces() == null ? 1 : Means.of(route.pieces());
    if (route.by() != null
        || route.policy() == Router.Policy.SHORTEST_QUEUE
        || route.policy() == Router.Policy.LEAST_WAIT
        || Double.isNaN(pieces)) {
      return List.of();
    }
    if (route.isExit()) {
      spread.exit(from, sender, pieces);
    }
    boolean byWay = route.isFork() || route.policy() == Router.Policy.ROUND_ROBIN;
    double total = 0;
    for (int i = 0; i < route.targets().size(); i++) {
      Target target = route.targets().get(i);
      double weight = byWay ? width(target) : route.weights().get(i);
      spread.send(target, from, sender, index, pieces * weight);
      total += weight;
    }
    double whole = route.isFork() || route.isExit() ? 1 : total;
    return spread.shares.stream()
        .map(s -> new Share(s.station(), s.copy(), s.part() / whole))
        .filter(s -> s.part() > 0)
        .toList();
  }

  private static double width(Target target) {
    double width = 1;
    for (Target.Step step : target.steps()) {
      int copies = step.holder().copies();
      width *= step.index() != Target.Index.ALL ? 1 : copies > 0 ? copies : Double.NaN;
    }
    return width;
  }

  private void send(Target target, Scope from, Copy sender, int index, double part) {
    StationDecl station = target.station();
    if (station == null) {
      exit(target.leaving(from), sender, part);
      return;
    }
    Scope first = target.steps().get(0).part();
    Scope start = first == null ? station.scope() : Objects.requireNonNull(first.parent());
    List<Copy> copies = List.of(sender.within(start));
    for (Target.Step step : target.steps()) {
      Holder holder = step.holder();
      int at = step.value() + (step.index() == Target.Index.RELATIVE ? index : 0);
      if (step.index() == Target.Index.ALL) {
        copies =
            copies.stream()
                .flatMap(copy -> copy.all(holder).stream())
                .limit(LoadCheck.MOST_COPIES + 1L)
                .toList();
      } else if (step.index() == Target.Index.RELATIVE && (at < 0 || at >= holder.copies())) {
        exit(from, sender, holder.copies() > 0 ? part : 0);
        return;
      } else {
        copies = copies.stream().map(copy -> new Copy(copy, holder, at)).toList();
      }
    }
    for (Copy copy : copies.size() > LoadCheck.MOST_COPIES ? List.<Copy>of() : copies) {
      shares.add(new Share(station, copy, part / copies.size()));
    }
  }

  private void exit(Scope from, Copy sender, double part) {
    Scope left = from.withExit();
    if (left != null) {
      Copy copy = sender.within(left);
      send(
          Objects.requireNonNull(left.exit),
          Objects.requireNonNull(left.parent()),
          copy,
          copy.ownIndex(),
          part);
    }
  }
}
