package dev.sojourn.processor.check;

import dev.sojourn.Preemption;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.StationDecl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * Solves the traffic equations of the declared means, and warns of a station that cannot keep up. A
 * flow that only a run can tell counts as none, so each load is a lower bound.
 */
final class LoadCheck {
  static final int MOST_COPIES = 10_000;

  private static final int MOST_STEPS = 5_000_000;
  private static final double FULL = 1 - 1e-9;

  private final ModelDecl model;
  private final Types types;
  private final Diagnostics diagnostics;
  private final Map<String, Place> places = new HashMap<>();
  private final Map<List<Object>, ClassFlow> byKey = new HashMap<>();
  private final List<ClassFlow> flows = new ArrayList<>();

  /** One copy of a station. */
  private static final class Place {
    final StationDecl station;
    final ArrayCopy copy;
    final double power;
    double work;

    Place(StationDecl station, ArrayCopy copy) {
      this.station = station;
      this.copy = copy;
      power = Means.power(station);
    }

    double load() {
      return work / power;
    }
  }

  /** The entities of one source's class at one place. */
  private static final class ClassFlow {
    final Place place;
    final TypeMirror type;
    final double mean;
    final Map<ClassFlow, Double> onward = new LinkedHashMap<>();
    double rate;
    double passed;

    ClassFlow(Place place, TypeMirror type, double mean) {
      this.place = place;
      this.type = type;
      this.mean = mean;
    }

    void add(double more) {
      rate += more;
      place.work += Double.isNaN(mean) ? 0 : more * mean;
    }
  }

  LoadCheck(ModelDecl model, Types types, Diagnostics diagnostics) {
    this.model = model;
    this.types = types;
    this.diagnostics = diagnostics;
  }

  void check() {
    model.sources().forEach(this::feed);
    for (int i = 0; i < flows.size() && i < MOST_COPIES; i++) {
      link(flows.get(i));
    }
    solve();
    Set<StationDecl> warned = new HashSet<>();
    for (ClassFlow flow : flows) {
      Place place = flow.place;
      if (place.load() >= FULL && !sheds(place.station) && warned.add(place.station)) {
        diagnostics.report(
            SourcePosition.of(place.station.holder().field()),
            Problem.OVERLOADED,
            place.copy.name(),
            Words.number(Math.rint(1000 * place.load()) / 1000));
      }
    }
  }

  private void feed(SourceDecl source) {
    TypeMirror type = source.entityType();
    double rate = Means.rate(source);
    if (type == null || !Double.isFinite(rate)) {
      return;
    }
    int family = Math.min(MOST_COPIES, source.attrs().integer("copies"));
    for (ArrayCopy copy : ArrayCopy.of(source.scope().asOwner())) {
      for (int i = 0; i < family && flows.size() < MOST_COPIES; i++) {
        int index = source.isFamily() ? i : copy.ownIndex();
        for (RouteShares.RouteShare share :
            RouteShares.of(source.route, source.scope(), copy, index)) {
          flow(share, type).add(rate * share.part());
        }
      }
    }
  }

  private void link(ClassFlow from) {
    StationDecl station = from.place.station;
    ArrayCopy copy = from.place.copy;
    if (!sheds(station) && !station.is("merge")) {
      for (RouteShares.RouteShare share :
          RouteShares.of(station.route, station.owner(), copy, copy.ownIndex())) {
        from.onward.merge(flow(share, from.type), share.part(), Double::sum);
      }
    }
  }

  private ClassFlow flow(RouteShares.RouteShare share, TypeMirror type) {
    StationDecl station = share.station();
    Place place =
        places.computeIfAbsent(share.copy().name(), key -> new Place(station, share.copy()));
    return byKey.computeIfAbsent(
        List.of(place, type.toString()),
        key -> {
          // How many copies make one entity at a join is not followed.
          boolean isKnown = !station.is("join") && !mayHaveOwnLaw(station, type);
          ClassFlow flow =
              new ClassFlow(
                  place, type, isKnown ? Means.of(station.lawOf(type, types)) : Double.NaN);
          flows.add(flow);
          return flow;
        });
  }

  private boolean mayHaveOwnLaw(StationDecl station, TypeMirror type) {
    return station.classLaws.stream()
        .anyMatch(own -> types.isSubtype(own.type(), type) && !types.isSameType(own.type(), type));
  }

  /** Passes each flow on until none changes. A station passes on no more than it can serve. */
  private void solve() {
    int steps = 0;
    for (boolean moved = true; moved && steps < MOST_STEPS; ) {
      moved = false;
      for (ClassFlow flow : flows) {
        double load = flow.place.load();
        double served = flow.place.station.is("join") ? 0 : load > 1 ? flow.rate / load : flow.rate;
        double change = served - flow.passed;
        flow.passed = served;
        flow.onward.forEach((next, part) -> next.add(change * part));
        moved |= Math.abs(change) > 1e-13 * served;
        steps += 1 + flow.onward.size();
      }
    }
  }

  /** Whether it can turn work away, and so stays bounded at any load. */
  private static boolean sheds(StationDecl station) {
    return station.capacity != Integer.MAX_VALUE
        || station.has("patience")
        || station.has("balk")
        || (station.queue != null
            && station.queue.choice("preemption", Preemption.class) == Preemption.DROP);
  }
}
