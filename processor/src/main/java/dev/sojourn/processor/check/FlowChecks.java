package dev.sojourn.processor.check;

import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Call;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Every route leads to a station that takes its entities, and every station is led to. */
final class FlowChecks {
  private final ModelDecl model;
  private final Types types;
  private final Diagnostics diagnostics;
  private final Set<StationDecl> reached = new HashSet<>();

  FlowChecks(ModelDecl model, Types types, Diagnostics diagnostics) {
    this.model = model;
    this.types = types;
    this.diagnostics = diagnostics;
  }

  void check() {
    for (SourceDecl source : model.sources()) {
      TypeMirror entity = source.entityType();
      if (entity != null) {
        follow(source.route, source.scope(), entity);
        if (source.route.isExit()
            && source.scope().withExit() == null
            && !model.mayBeProcess(entity, types)) {
          diagnostics.report(source.attrs().spot(), Problem.NO_DESTINATION, source.name());
        }
      }
    }
    for (StationDecl station : model.stations()) {
      if (!station.isResource()) {
        follow(station.route, station.owner(), station.entityType());
      }
    }
    for (StationDecl station : model.stations()) {
      if (!station.isResource()
          && !reached.contains(station)
          && !model.mayBeProcess(station.entityType(), types)) {
        diagnostics.report(
            SourcePosition.of(station.holder().field()),
            Problem.UNREACHED_STATION,
            station.fullName());
      }
    }
  }

  private void follow(RouteDecl route, Scope from, TypeMirror entity) {
    Call by = route.by();
    if (by != null) {
      model.stations().stream()
          .filter(station -> areRelated(entity, station.entityType()))
          .forEach(reached::add);
    }
    for (Destination target : route.ways(from)) {
      StationDecl station = Objects.requireNonNull(target.station());
      reached.add(station);
      if (!ModelDecl.takes(types, station.entityType(), entity)) {
        diagnostics.report(
            target.spot(),
            Problem.WRONG_ENTITY,
            name(entity),
            station.fullName(),
            name(station.entityType()));
      }
    }
  }

  private boolean areRelated(TypeMirror a, TypeMirror b) {
    return ModelDecl.takes(types, a, b) || ModelDecl.takes(types, b, a);
  }

  private static CharSequence name(TypeMirror entity) {
    return ((DeclaredType) entity).asElement().getSimpleName();
  }
}
