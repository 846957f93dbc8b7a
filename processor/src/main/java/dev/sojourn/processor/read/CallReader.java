package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Call.Argument;
import dev.sojourn.processor.scheme.EntityClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the user's methods, and matches their signatures to what they are called as. */
final class CallReader {
  private final ReadContext in;

  CallReader(ReadContext in) {
    this.in = in;
  }

  /** The method that an attribute names; null if it is not given, or after an error. */
  @Nullable Call named(Attrs attrs, String attribute, Role role) {
    if (!attrs.has(attribute)) {
      return null;
    }
    String name = attrs.string(attribute);
    SourcePosition spot = attrs.spot(attribute);
    for (Scope scope : attrs.scope(attribute).lookup()) {
      List<ExecutableElement> found =
          in.members(scope).methods.stream()
              .filter(method -> method.getSimpleName().contentEquals(name))
              .toList();
      if (found.size() > 1) {
        in.report(spot, Problem.AMBIGUOUS_METHOD, found.size(), name);
        return null;
      }
      if (found.size() == 1) {
        return bind(found.get(0), scope, null, role, spot);
      }
    }
    Scope from = attrs.scope(attribute);
    for (ExecutableElement method : ownMethods(from, role)) {
      if (method.getSimpleName().contentEquals(name)) {
        return bind(method, from, from.type(), role.withEntity(null), spot);
      }
    }
    in.report(spot, Problem.UNKNOWN_METHOD, name, Hints.method(in, from, name, names(from)));
    return null;
  }

  /** In a model that is one class, a method that may take the entity may be the entity's own. */
  List<ExecutableElement> ownMethods(Scope from, Role role) {
    TypeMirror entity = role.entity();
    return !from.asOwner().hasObject() && entity != null && in.isA(entity, from.type())
        ? in.members(from.element()).methods
        : List.of();
  }

  /** The names of the methods that can be named from a scope. */
  Set<String> names(Scope from) {
    Set<String> names = new TreeSet<>();
    for (Scope scope : from.lookup()) {
      in.members(scope).methods.forEach(m -> names.add(m.getSimpleName().toString()));
    }
    return names;
  }

  /**
   * Matches a signature; null after an error.
   *
   * @param entityClass the entity class that has the method or constructor, or null for the scope's
   */
  @Nullable Call bind(
      ExecutableElement method,
      Scope scope,
      @Nullable DeclaredType entityClass,
      Role role,
      SourcePosition spot) {
    ExecutableType type = typeOf(method, entityClass == null ? scope.type() : entityClass);
    boolean isConstructor = method.getKind() == ElementKind.CONSTRUCTOR;
    String name =
        isConstructor
            ? "the constructor of " + ReadContext.owner(method).getSimpleName()
            : method.getSimpleName() + "()";
    boolean fits = in.requireAccessible(method, spot);
    fits &= role.mayThrow() || throwsNothingChecked(type, name, spot);
    if (!returnsWhatItMust(type.getReturnType(), role.returns())) {
      String returned = ReadContext.simpleName(type.getReturnType());
      in.report(spot, Problem.BAD_RETURN, name, returned, role.label(), role.returns().words);
      fits = false;
    }
    List<Argument> arguments = new ArrayList<>();
    TypeMirror entityType = isConstructor ? null : entityClass;
    for (int i = 0; i < type.getParameterTypes().size(); i++) {
      TypeMirror parameter = ReadContext.resolved(type.getParameterTypes().get(i));
      Argument argument = argument(parameter, role, type.getParameterTypes());
      if (argument == Argument.ENTITY && arguments.contains(argument)) {
        argument = argument(parameter, role.withEntity(null), List.of());
      }
      if (argument == null || arguments.contains(argument)) {
        String declared = ReadContext.simpleName(parameter) + " " + method.getParameters().get(i);
        in.report(spot, Problem.BAD_PARAMETER, name, declared, role.label(), role.offer());
        return null;
      }
      arguments.add(argument);
      if (argument == Argument.ENTITY) {
        entityType = parameter;
        fits &= in.requireNameable(parameter, spot);
      }
    }
    boolean isOnEntity = entityClass != null && !isConstructor;
    Call call =
        new Call(
            method,
            scope.asOwner(),
            isOnEntity,
            List.copyOf(arguments),
            entityType,
            type.getReturnType(),
            isOnEntity || isOverloaded(method, scope));

    return fits ? call : null;
  }

  private boolean isOverloaded(ExecutableElement method, Scope scope) {
    return ElementFilter.methodsIn(in.elements.getAllMembers(scope.element())).stream()
            .filter(other -> other.getSimpleName().equals(method.getSimpleName()))
            .count()
        > 1;
  }

  ExecutableType typeOf(ExecutableElement method, DeclaredType owner) {
    return (ExecutableType) in.types.asMemberOf(owner, method);
  }

  private @Nullable Argument argument(
      TypeMirror parameter, Role role, List<? extends TypeMirror> all) {
    TypeMirror entity = role.entity();
    TypeMirror station = role.station();
    if (ReadContext.isApi(parameter, "Sim")) {
      return Argument.SIM;
    }
    if (ReadContext.isApi(parameter, "Rng")) {
      return role.hasRng() ? Argument.RNG : null;
    }
    if (parameter.getKind() == TypeKind.INT) {
      return role.hasIndex() ? Argument.INDEX : null;
    }
    if (entity != null && in.isEntity(parameter)) {
      boolean fits =
          role.mayNarrow()
              ? in.areRelated(entity, parameter)
              : ModelDecl.takes(in.types, parameter, entity);
      return fits ? Argument.ENTITY : null;
    }
    boolean fitsStation = station != null && in.types.isAssignable(station, parameter);
    // Object, or an interface: it means the entity, unless another parameter plainly takes that.
    if (entity != null
        && all.stream().noneMatch(in::isEntity)
        && (in.types.isAssignable(entity, parameter)
            || (!fitsStation && role.mayNarrow() && in.isOfSomeEntity(parameter, entity)))) {
      return Argument.ENTITY;
    }
    return fitsStation ? Argument.STATION : null;
  }

  boolean returnsWhatItMust(TypeMirror returned, Role.Returns returns) {
    TypeKind kind = ReadContext.resolved(returned).getKind();
    return switch (returns) {
      case ANYTHING -> true;
      case BOOLEAN -> kind == TypeKind.BOOLEAN;
      case NUMBER -> kind.isPrimitive() && kind != TypeKind.BOOLEAN && kind != TypeKind.CHAR;
      case INT -> kind == TypeKind.INT;
      case TEXT -> EntityClass.descends(returned, String.class);
      case ENTITY_OR_NOTHING -> kind == TypeKind.VOID || in.asApi(returned, "Entity") != null;
      case STATION -> in.asApi(returned, "Station") != null;
    };
  }

  boolean throwsNothingChecked(ExecutableType type, String name, SourcePosition spot) {
    for (TypeMirror thrown : type.getThrownTypes()) {
      if (!isA(ReadContext.resolved(thrown), RuntimeException.class) && !isA(thrown, Error.class)) {
        in.report(spot, Problem.CHECKED_EXCEPTION, name, ReadContext.simpleName(thrown));
        return false;
      }
    }
    return true;
  }

  private boolean isA(TypeMirror type, Class<?> above) {
    return in.types.isSubtype(type, in.elements.getTypeElement(above.getName()).asType());
  }
}
