package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.Filled;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.PlaceSpec;
import dev.sojourn.processor.scheme.Variable;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The first pass: the fields of a scope, and so the tree of parts and all that has a name. */
final class FieldReader {
  private final ReadContext in;
  private final VariableReader variables;

  FieldReader(ReadContext in) {
    this.in = in;
    variables = new VariableReader(in);
  }

  void read(Scope scope) {
    for (VariableElement field : in.members(scope).fields) {
      Variable variable = variables.of(field, scope.type());
      VariableElement hider = hider(field, scope);
      // Each class of a hierarchy may keep a private Sim of its own.
      boolean isOwnSim =
          field.getModifiers().contains(Modifier.PRIVATE)
              && ReadContext.isApi(field.asType(), "Sim");
      if (hider != null && isMember(field) && !isOwnSim) {
        Object owner = ReadContext.owner(field).getSimpleName();
        in.report(SourcePosition.of(hider), Problem.HIDDEN_FIELD, variable.name(), owner);
      } else if (readMember(variable, scope)) {
        in.requireAccessible(field, SourcePosition.of(field));
        if (field.getModifiers().contains(Modifier.STATIC)) {
          String fix = "remove static, since each replication needs its own";
          in.report(SourcePosition.of(field), Problem.BAD_MODIFIER, variable.name(), "static", fix);
        }
      } else if (VariableReader.mayVary(variable) && !isReference(variable)) {
        scope.unlisted.add(variable.name());
      }
    }
  }

  /** The field of the same name further down, which generated code would reach in its place. */
  private @Nullable VariableElement hider(VariableElement field, Scope scope) {
    Members members = in.members(scope);
    int depth = members.lineage.indexOf(field.getEnclosingElement());
    return members.fields.stream()
        .filter(other -> other.getSimpleName().equals(field.getSimpleName()))
        .filter(other -> members.lineage.indexOf(other.getEnclosingElement()) < depth)
        .findFirst()
        .orElse(null);
  }

  private boolean isMember(VariableElement field) {
    // ecj takes a hidden field to have the type of the one that hides it, if asked as a member.
    TypeMirror type =
        field.asType() instanceof ArrayType array ? array.getComponentType() : field.asType();
    return !ReadContext.annotations(field).isEmpty()
        || (isOurs(type) && !field.getModifiers().contains(Modifier.TRANSIENT));
  }

  /** Reads a field if it is one that Sojourn deals with. */
  private boolean readMember(Variable variable, Scope scope) {
    VariableElement field = variable.field();
    TypeMirror type = variable.type();
    List<String> annotations = ReadContext.annotations(field);
    String what = "field " + variable.name() + " of type " + ReadContext.simpleName(type);
    if (!annotations.isEmpty()) {
      ReadContext.resolved(type);
    } else if (isReference(variable)) {
      return false;
    }
    Filled.Kind filled = filledKind(variable);
    PlaceSpec.Kind place = PlaceReader.kindOf(type);
    if (in.isStation(type)) {
      in.allowOnly(field, scope, what, "Queue", "Service", "Route");
      readStation(holder(variable, scope, "Queue"), scope);
    } else if (ReadContext.isApi(type, "Resource")) {
      in.allowOnly(field, scope, what, "Queue");
      Holder holder = holder(variable, scope, "Queue");
      scope.stations.add(new StationDecl(scope, holder, in.api("Entity"), true));
    } else if (place != null) {
      new PlaceReader(in).read(place, holder(variable, scope, "Stock"), scope, what);
    } else if (filled != null) {
      in.allowOnly(field, scope, what);
      if (!variable.isArray()) {
        variables.requireAssignable(field, "remove final, so that it can be filled in");
      }
      scope.filled.add(new Filled(variable, filled, argument(variable, filled)));
    } else if (annotations.contains("Part")) {
      in.allowOnly(field, scope, what, "Part");
      readPart(variable, scope);
    } else {
      in.allowOnly(field, scope, what, "Param", "State", "Level");
      if (annotations.contains("Param")) {
        variables.param(variable, scope);
      }
      if (annotations.contains("Level")) {
        new LevelReader(in).readField(variable, scope);
      } else if (annotations.contains("State")) {
        variables.state(variable, scope);
      }
      return !annotations.isEmpty();
    }
    return true;
  }

  /** Whether it is a transient field that refers to something of ours declared elsewhere. */
  private boolean isReference(Variable variable) {
    return variable.field().getModifiers().contains(Modifier.TRANSIENT) && isOurs(variable.type());
  }

  private boolean isOurs(TypeMirror type) {
    return in.isStation(type) || ReadContext.isApi(type, ReadContext.simpleName(type));
  }

  /**
   * The class of the rows or of the keys. A key's text names a metric, so it must be a plain value.
   */
  private String argument(Variable variable, Filled.Kind kind) {
    boolean rows = kind == Filled.Kind.ROWS;
    if (!rows && kind != Filled.Kind.KEYED_TALLIES) {
      return "";
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) variable.type()).getTypeArguments();
    if (!variable.isArray()
        && !arguments.isEmpty()
        && ReadContext.resolved(arguments.get(0)) instanceof DeclaredType given) {
      TypeElement type = (TypeElement) given.asElement();
      String name = in.elements.getBinaryName(type).toString();
      boolean isValue =
          type.getKind() == ElementKind.ENUM
              || (name.startsWith("java.") && type.getModifiers().contains(Modifier.FINAL));
      if (type.getKind() == ElementKind.RECORD || (isValue && !rows)) {
        return name;
      }
    }
    String rule =
        rows
            ? "a single Rows of one record, such as Rows<Visit>"
            : "a single Tallies with an enum, String, Integer or a record as its key, such as Tallies<Kind>";
    in.report(
        SourcePosition.of(variable.field()),
        Problem.BAD_TYPE,
        variable.name(),
        variable.field().asType(),
        rule);
    return "";
  }

  private static Filled.@Nullable Kind filledKind(Variable variable) {
    if (ReadContext.isApi(variable.type(), "Tally")) {
      return variable.isArray() ? Filled.Kind.TALLIES : Filled.Kind.TALLY;
    }
    if (ReadContext.isApi(variable.type(), "Tallies")) {
      return Filled.Kind.KEYED_TALLIES;
    }
    if (ReadContext.isApi(variable.type(), "Rows")) {
      return Filled.Kind.ROWS;
    }
    if (ReadContext.isApi(variable.type(), "Counter")) {
      return variable.isArray() ? Filled.Kind.COUNTERS : Filled.Kind.COUNTER;
    }
    if (variable.isArray()) {
      return null;
    }
    if (ReadContext.isApi(variable.type(), "Sim")) {
      return Filled.Kind.SIM;
    }
    return ReadContext.isApi(variable.type(), "Rng") ? Filled.Kind.RNG : null;
  }

  void readStation(Holder holder, Scope scope) {
    DeclaredType asStation = in.asApi(ReadContext.resolved(holder.type()), "Station");
    TypeMirror entity =
        asStation == null || asStation.getTypeArguments().isEmpty()
            ? in.api("Entity")
            : ReadContext.resolved(asStation.getTypeArguments().get(0));
    SourcePosition spot = SourcePosition.of(holder.field());
    if (!in.isEntity(entity)) {
      String rule = "a Station of one entity class, such as Station<Entity>";
      in.report(spot, Problem.BAD_TYPE, holder.name(), holder.type(), rule);
      entity = in.api("Entity");
    } else if (EntityClass.isPlain(entity)) {
      String name = ReadContext.simpleName(entity);
      in.report(spot, Problem.NEEDS_ENTITY, "Station<" + name + ">", name, name);
    }
    in.requireNameable(entity, spot);
    if (ReadContext.isApi(holder.type(), "Station")) {
      scope.stations.add(new StationDecl(scope, holder, entity, false));
    } else if (!isCycle(holder, scope)) {
      Scope own = new Scope(scope, holder);
      own.self = new StationDecl(own, holder, entity, false);
      own.stations.add(own.self);
      scope.parts.add(own);
      read(own);
    }
  }

  private void readPart(Variable variable, Scope scope) {
    TypeMirror type = variable.type();
    if (type.getKind() != TypeKind.DECLARED
        || !EntityClass.isPlain(type)
        || in.members(ReadContext.element(type)).lineage.isEmpty()
        || ((DeclaredType) type)
            .getTypeArguments().stream()
                .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      String rule = "a class of yours that is not an entity, without wildcards";
      in.report(SourcePosition.of(variable.field()), Problem.BAD_TYPE, variable.name(), type, rule);
      return;
    }
    Holder holder = holder(variable, scope, "Part");
    if (!isCycle(holder, scope)) {
      Scope part = new Scope(scope, holder);
      scope.parts.add(part);
      read(part);
    }
  }

  private boolean isCycle(Holder holder, Scope scope) {
    for (Scope at = scope; at != null; at = at.parent()) {
      if (at.element().equals(holder.type().asElement())) {
        String path = scope.nameOf(holder.name());
        in.report(
            SourcePosition.of(holder.field()),
            Problem.PART_CYCLE,
            at.element().getSimpleName(),
            path);
        return true;
      }
    }
    return false;
  }

  private Holder holder(Variable variable, Scope scope, String annotation) {
    return new HolderReader(in).field(variable, scope, annotation);
  }

  static boolean isInner(TypeElement type) {
    return type.getNestingKind() == NestingKind.MEMBER
        && !type.getModifiers().contains(Modifier.STATIC);
  }

  /** The constructor without parameters, if generated code can call it. */
  static @Nullable ExecutableElement plainConstructor(ReadContext in, TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(c -> c.getParameters().isEmpty() && c.getThrownTypes().isEmpty())
        .filter(c -> in.isAccessible(c) && !type.getModifiers().contains(Modifier.ABSTRACT))
        .findAny()
        .orElse(null);
  }
}
