package dev.sojourn.processor.read;

import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.Handler;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.HandlerSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the methods that run when something happens at a station. */
final class HandlerReader {
  private final ReadContext in;
  private final CallReader calls;

  HandlerReader(ReadContext in) {
    this.in = in;
    calls = new CallReader(in);
  }

  void read(Scope root) {
    Set<List<Object>> seen = new HashSet<>();
    for (Scope scope : root.tree().toList()) {
      for (QueueEvent event : QueueEvent.values()) {
        for (ExecutableElement method : in.members(scope).methods) {
          Attrs attrs = in.attrs(method, HandlerSpec.annotation(event), scope);
          if (attrs != null) {
            read(event, attrs, scope, null);
          }
        }
        for (EntityDecl entity : scope.entities) {
          readEntity(event, entity, seen);
        }
      }
    }
    root.tree().forEach(s -> s.handlers.sort(Comparator.comparing(h -> h.call().name())));
  }

  /**
   * Takes each method at the class that first annotates it, so that it runs once for a subclass.
   */
  private void readEntity(QueueEvent event, EntityDecl entity, Set<List<Object>> seen) {
    List<TypeElement> lineage = in.members(entity.element()).lineage;
    List<Attrs> taken = new ArrayList<>();
    for (int i = lineage.size() - 1; i >= 0; i--) {
      TypeElement owner = lineage.get(i);
      for (ExecutableElement method : in.members(owner).methods) {
        Attrs attrs = in.attrs(method, HandlerSpec.annotation(event), entity.scope());
        if (attrs == null
            || !ReadContext.owner(method).equals(owner)
            || taken.stream().anyMatch(above -> repeats(attrs, above, owner))) {
          continue;
        }
        taken.add(attrs);
        // An entity's "any station" is any in the model, wherever its class is declared.
        Scope scope = attrs.has("value") ? entity.scope() : entity.scope().root();
        DeclaredType type = (DeclaredType) in.types.erasure(owner.asType());
        if (seen.add(List.of(scope, method))
            && in.requireNameable(type, SourcePosition.of(method))) {
          read(event, attrs, scope, type);
        }
      }
    }
  }

  private boolean repeats(Attrs attrs, Attrs above, TypeElement owner) {
    return in.elements.overrides(method(attrs), method(above), owner)
        && attrs.string("value").equals(above.string("value"));
  }

  private void read(
      QueueEvent event, Attrs attrs, Scope scope, @Nullable DeclaredType entityClass) {
    ExecutableElement method = method(attrs);
    if (entityClass != null && method.getModifiers().contains(Modifier.STATIC)) {
      String fix = "remove static, since it runs on the entity";
      in.report(
          SourcePosition.of(method), Problem.BAD_MODIFIER, method.getSimpleName(), "static", fix);
      return;
    }
    if (attrs.has("value")) {
      SourcePosition spot = attrs.spot("value");
      Destination named = new TargetReader(in).station(attrs.string("value"), scope, false, spot);
      StationDecl station = named == null ? null : named.station();
      if (named == null || station == null) {
        return;
      }
      if (!scope.asOwner().contains(station.scope().asOwner())) {
        String fix = "is outside this Station subclass; move the method to the model";
        in.report(spot, Problem.BAD_INDEX, named.text(), fix);
      } else if (entityClass != null && !in.areRelated(entityClass, station.entityType())) {
        String takes = ReadContext.simpleName(station.entityType());
        in.report(
            spot, Problem.WRONG_ENTITY, ReadContext.simpleName(entityClass), station.name(), takes);
      } else {
        add(event, attrs, scope, entityClass, station, named);
      }
      return;
    }
    List<StationDecl> stations =
        scope.self != null && entityClass == null
            ? List.of(scope.self)
            : scope.tree().flatMap(inner -> inner.stations.stream()).toList();
    List<StationDecl> fitting =
        stations.stream().filter(station -> fits(method, scope, entityClass, station)).toList();
    if (stations.isEmpty()) {
      in.report(attrs.spot(), Problem.MISSING_ATTRIBUTE, attrs.label(), "a station to watch");
    } else if (fitting.isEmpty() && entityClass == null) {
      add(event, attrs, scope, null, stations.get(0), null);
    }
    fitting.forEach(station -> add(event, attrs, scope, entityClass, station, null));
  }

  /** Whether the entities and the station that a method takes can occur at this station. */
  private boolean fits(
      ExecutableElement method, Scope scope, @Nullable DeclaredType entity, StationDecl station) {
    for (TypeMirror type :
        calls.typeOf(method, entity == null ? scope.type() : entity).getParameterTypes()) {
      boolean isStation = in.isStation(type) || ReadContext.isApi(type, "Resource");
      boolean isOfEntity = in.isEntity(type) || in.isOfSomeEntity(type, in.api("Entity"));
      boolean canOccur =
          in.areRelated(type, station.entityType())
              || in.isOfSomeEntity(type, station.entityType())
              || in.types.isAssignable(station.holder().type(), type);
      if ((isOfEntity && !canOccur)
          || (isStation && !in.types.isAssignable(station.holder().type(), type))) {
        return false;
      }
    }
    return entity == null || in.areRelated(entity, station.entityType());
  }

  private void add(
      QueueEvent event,
      Attrs attrs,
      Scope scope,
      @Nullable DeclaredType entityClass,
      StationDecl station,
      @Nullable Destination named) {
    Role role =
        Role.of(
                "a handler of " + station.name(),
                Role.Returns.ANYTHING,
                named == null || station.isIndexed())
            .withEntity(entityClass == null ? station.entityType() : null)
            .withStation(station.holder().type())
            .narrowing();
    Call call =
        calls.bind(method(attrs), scope, entityClass, role, SourcePosition.of(method(attrs)));
    if (call != null) {
      scope.handlers.add(new Handler(event, call, station, named));
    }
  }

  private static ExecutableElement method(Attrs attrs) {
    return (ExecutableElement) attrs.spot().element();
  }
}
