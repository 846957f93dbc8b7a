package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the entity classes: those nested or listed, and those that the model's types mention. */
final class EntityReader {
  private final ReadContext in;

  EntityReader(ReadContext in) {
    this.in = in;
  }

  void read(Scope root) {
    root.tree().forEach(this::readDeclared);
    StationClassReader stations = new StationClassReader(in);
    stations.read(root);
    root.tree().forEach(this::readMentioned);
    stations.inferTypes(root);
    root.tree().forEach(scope -> scope.entities.sort(Comparator.comparing(EntityDecl::name)));
    root.tree().flatMap(scope -> scope.entities.stream()).forEach(this::readMembers);
  }

  void readDeclared(Scope scope) {
    if (!scope.asOwner().hasObject()) {
      add(scope, (DeclaredType) in.types.erasure(scope.type()));
    }
    for (TypeElement nested : in.members(scope).classes) {
      ReadContext.resolved(nested.getSuperclass());
      if (!in.isEntity(nested.asType())) {
        if (!in.isStation(nested.asType())) {
          String what = "class " + nested.getSimpleName() + ", which does not extend Entity";
          in.allowOnly(nested, scope, what, "Model");
        }
      } else if (in.isOpen(nested) || isAnnotated(nested)) {
        in.requireAccessible(nested, SourcePosition.of(nested));
        add(scope, typeOf(nested, scope));
      }
    }
    Holder holder = scope.holder();
    addListed(scope, scope.element(), "Model");
    if (holder != null) {
      addListed(scope, holder.field(), "Part");
    }
  }

  private void addListed(Scope scope, Element annotated, String annotation) {
    Attrs attrs = in.attrs(annotated, annotation, scope);
    List<TypeMirror> listed = attrs == null ? List.of() : attrs.types("entities");
    for (int i = 0; attrs != null && i < listed.size(); i++) {
      if (in.isEntity(listed.get(i))
          && in.requireNameable(listed.get(i), attrs.spot("entities", i))) {
        add(scope, (DeclaredType) listed.get(i));
      }
    }
  }

  private void readMentioned(Scope scope) {
    for (StationDecl station : scope.stations) {
      if (!station.isResource() && !station.isPlain()) {
        mention(scope.root(), station.entityType(), SourcePosition.of(station.holder().field()));
      }
    }
    for (ExecutableElement method : in.members(scope).methods) {
      if (!ReadContext.annotations(method).isEmpty()) {
        ExecutableType type = new CallReader(in).typeOf(method, scope.type());
        List<TypeMirror> mentioned = new ArrayList<>(type.getParameterTypes());
        mentioned.add(type.getReturnType());
        mentioned.stream()
            .filter(in::isEntity)
            .forEach(entity -> mention(scope.root(), entity, SourcePosition.of(method)));
      }
    }
  }

  private void mention(Scope root, TypeMirror type, SourcePosition spot) {
    TypeElement element = ReadContext.element(type);
    if (root.tree().anyMatch(scope -> has(scope, element))) {
      return;
    }
    if (ReadContext.annotations(element).contains("Source")) {
      in.report(spot, Problem.UNLISTED_ENTITY, element.getSimpleName(), element.getSimpleName());
    } else if (in.requireNameable(type, spot)) {
      add(root, (DeclaredType) type);
    }
  }

  private void readMembers(EntityDecl entity) {
    Scope scope = entity.scope();
    String what = "entity class " + entity.name();
    if (!ReadContext.isApi(entity.type(), "Entity")) {
      boolean isSource = ReadContext.annotations(entity.element()).contains("Source");
      if (isSource) {
        in.allowOnly(entity.element(), scope, what, "Source", "Route", "Queue", "Service", "Model");
      } else {
        in.allowOnly(entity.element(), scope, what, "Route");
      }
    }
    for (VariableElement field : in.members(entity.element()).fields) {
      in.allowOnly(field, scope, "a field of " + what);
      Variable variable = new VariableReader(in).of(field, entity.type());
      if (VariableReader.mayVary(variable)) {
        scope.unlisted.add(entity.name() + "." + variable.name());
      }
    }
    for (ExecutableElement method : in.members(entity.element()).methods) {
      boolean isPriority =
          method.getSimpleName().contentEquals("priority")
              && method.getParameters().isEmpty()
              && method.getReturnType().getKind() == TypeKind.INT;
      if (isPriority && EntityClass.isPlain(entity.type())) {
        Role role = Role.pure("a priority", Role.Returns.NUMBER, false);
        Call call =
            new CallReader(in).bind(method, scope, entity.type(), role, SourcePosition.of(method));
        if (call != null) {
          scope.priorities.put(entity, call);
        }
      }
      in.allowOnly(
          method,
          scope,
          "a method of " + what,
          "OnArrival",
          "OnService",
          "OnDeparture",
          "OnDrop",
          "OnRenege",
          "Lifecycle");
    }
  }

  /** An inner class of a generic scope takes the scope's type arguments. */
  private DeclaredType typeOf(TypeElement nested, Scope scope) {
    boolean inherits = FieldReader.isInner(nested) && nested.getTypeParameters().isEmpty();
    return (DeclaredType)
        (inherits && !ReadContext.owner(nested).getTypeParameters().isEmpty()
            ? in.types.asMemberOf(scope.type(), nested)
            : in.types.erasure(nested.asType()));
  }

  private boolean isAnnotated(TypeElement type) {
    return !ReadContext.annotations(type).isEmpty()
        || in.members(type).methods.stream().anyMatch(m -> !ReadContext.annotations(m).isEmpty());
  }

  private void add(Scope scope, DeclaredType type) {
    if (!has(scope, ReadContext.element(type))) {
      scope.entities.add(new EntityDecl(type, scope));
      in.entities.add(type);
    }
  }

  private static boolean has(Scope scope, TypeElement element) {
    return scope.entities.stream().anyMatch(entity -> entity.element().equals(element));
  }
}
