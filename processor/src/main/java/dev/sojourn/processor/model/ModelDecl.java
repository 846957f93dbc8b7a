package dev.sojourn.processor.model;

import dev.sojourn.Entity;
import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.processor.scheme.Call;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** A whole model. */
public record ModelDecl(
    String packageName, Scope root, Defaults defaults, @Nullable Call regeneration) {
  public String name() {
    return root.element().getSimpleName().toString();
  }

  public String simulatorName() {
    return name() + "Simulator";
  }

  public List<StationDecl> stations() {
    return root.tree().flatMap(scope -> scope.stations.stream()).toList();
  }

  public List<SourceDecl> sources() {
    return root.tree().flatMap(scope -> scope.sources.stream()).toList();
  }

  public List<EntityDecl> entities() {
    return root.tree().flatMap(scope -> scope.entities.stream()).toList();
  }

  /**
   * Whether an entity may go where {@code taken} is wanted. Any goes for an Entity, in its carrier.
   */
  public static boolean takes(Types types, TypeMirror taken, TypeMirror entity) {
    return types.isAssignable(entity, taken)
        || (taken.getKind() == TypeKind.DECLARED
            && types.asElement(taken).toString().equals(Entity.class.getName()));
  }

  /** Whether an entity of this type can have a lifecycle. */
  public boolean mayBeProcess(TypeMirror entity, Types types) {
    TypeMirror erased = types.erasure(entity);
    return root.tree()
        .flatMap(scope -> scope.lifecycles.stream())
        .map(lifecycle -> types.erasure(lifecycle.entity().type()))
        .anyMatch(type -> types.isSubtype(type, erased) || types.isSubtype(erased, type));
  }

  /** The classes of its scopes and entities, with all the types above them. */
  public List<TypeElement> classes() {
    return Stream.concat(
            root.tree().map(Scope::element), entities().stream().map(EntityDecl::element))
        .flatMap(ModelDecl::withSupertypes)
        .distinct()
        .toList();
  }

  private static Stream<TypeElement> withSupertypes(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
            .filter(above -> above.getKind() == TypeKind.DECLARED)
            .flatMap(above -> withSupertypes((TypeElement) ((DeclaredType) above).asElement())));
  }

  /** The handlers of one event at one station: the innermost scope's first, then by name. */
  public List<Handler> handlers(StationDecl station, QueueEvent event) {
    return Stream.iterate(station.scope(), s -> s != null, Scope::parent)
        .flatMap(scope -> scope.handlers.stream())
        .filter(handler -> handler.station() == station && handler.event() == event)
        .toList();
  }
}
