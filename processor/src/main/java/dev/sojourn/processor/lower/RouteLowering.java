package dev.sojourn.processor.lower;

import dev.sojourn.Station;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PathStep;
import dev.sojourn.processor.scheme.RouteSpec;
import dev.sojourn.processor.scheme.RouteSpec.Hop;
import dev.sojourn.processor.scheme.RouteSpec.HopChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers the route of one sender, and notes its flows for the diagram. */
final class RouteLowering {
  private final Lowering whole;
  private final String sender;
  private final Scope from;

  /** {@code from} is the scope whose exit the sender's entities take. */
  RouteLowering(Lowering whole, String sender, Scope from) {
    this.whole = whole;
    this.sender = sender;
    this.from = from;
  }

  /** Whether a route's method may return a station that does not take the entity. */
  static boolean isUnchecked(Lowering whole, RouteDecl route, @Nullable TypeMirror entity) {
    Call by = route.by();
    return by != null
        && entity != null
        && !whole.types.isSubtype(
            by.returnType(),
            whole.types.getDeclaredType(
                whole.elements.getTypeElement(Station.class.getName()),
                whole.types.getWildcardType(null, entity)));
  }

  RouteSpec lower(RouteDecl route, TypeMirror entity) {
    HopChoice choice = choice(route);
    Call by = route.by();
    if (by != null) {
      whole.flows.add(new Flow(sender, Flow.ANYWHERE, by.name() + "()"));
    }
    List<Hop> hops = new ArrayList<>();
    double sum = route.weights().stream().mapToDouble(weight -> weight).sum();
    for (int i = 0; i < route.targets().size(); i++) {
      String label =
          switch (choice) {
            case FORK -> "fork";
            case BY_POLICY ->
                String.valueOf(route.policy()).toLowerCase(Locale.ROOT).replace('_', ' ');
            case BY_WEIGHT -> Words.number(Math.rint(1000 * route.weights().get(i) / sum) / 1000);
            case ONLY, BY_METHOD -> "";
          };
      hops.add(hop(route.targets().get(i), from, null, label));
    }
    return new RouteSpec(
        choice,
        hops.isEmpty() ? List.of(exit(from, "")) : List.copyOf(hops),
        List.copyOf(route.weights()),
        route.policy(),
        by,
        isUnchecked(whole, route, entity),
        route.pieces());
  }

  private static HopChoice choice(RouteDecl route) {
    if (route.isFork()) {
      return HopChoice.FORK;
    }
    if (route.policy() != null) {
      return HopChoice.BY_POLICY;
    }
    if (route.by() != null) {
      return HopChoice.BY_METHOD;
    }
    return route.targets().size() > 1 ? HopChoice.BY_WEIGHT : HopChoice.ONLY;
  }

  private Hop hop(Destination target, Scope scope, @Nullable Owner counter, String label) {
    StationDecl station = target.station();
    if (station == null) {
      return exit(target.leaving(scope), label);
    }
    whole.flows.add(new Flow(sender, station.fullName(), label));
    boolean mayOverrun =
        target.steps().stream()
            .anyMatch(step -> step.index() == PathStep.Index.RELATIVE && step.value() != 0);
    return new Hop(
        List.copyOf(target.steps()),
        station.scope().asOwner(),
        counter,
        mayOverrun ? exit(scope, "") : null);
  }

  private Hop exit(Scope scope, String label) {
    Scope part = scope.withExit();
    if (part == null) {
      whole.flows.add(new Flow(sender, Flow.EXIT, label));
      return Hop.EXIT;
    }
    return hop(
        Objects.requireNonNull(part.exit),
        Objects.requireNonNull(part.parent()),
        part.asOwner(),
        label);
  }
}
