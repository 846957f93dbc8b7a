package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The last pass: what looks like a piece of the model, but would be ignored without a word. */
final class OversightReader {
  private final ReadContext in;
  private final Set<TypeElement> used = new HashSet<>();

  OversightReader(ReadContext in) {
    this.in = in;
  }

  void read(Scope root) {
    for (Scope scope : root.tree().toList()) {
      used.addAll(in.members(scope).lineage);
      scope.entities.forEach(entity -> used.addAll(in.members(entity.element()).lineage));
    }
    root.tree().forEach(this::readScope);
    List<TypeElement> nested = ElementFilter.typesIn(root.element().getEnclosedElements());
    // A class that this model leaves unused may belong to a model nested in it.
    if (!in.diagnostics.hasErrors() && nested.stream().noneMatch(OversightReader::isModel)) {
      nested.forEach(this::readNested);
    }
  }

  private void readScope(Scope scope) {
    Members members = in.members(scope);
    for (TypeElement type : members.lineage) {
      String what = "class " + type.getSimpleName();
      if (scope.self == null) {
        in.allowOnly(type, scope, what + ", which is neither an entity nor a station", "Model");
      } else if (ReadContext.annotations(type).contains("Source")) {
        in.allowOnly(type, scope, what + ", which is a station", "Queue", "Service", "Route");
      }
    }
    for (VariableElement field : members.fields) {
      if (ReadContext.annotations(field).isEmpty()
          && !field.getModifiers().contains(Modifier.TRANSIENT)
          && !field.getModifiers().contains(Modifier.STATIC)) {
        readPlain(field);
      }
    }
  }

  private void readPlain(VariableElement field) {
    TypeMirror type = field.asType();
    int dimensions = 0;
    for (; type.getKind() == TypeKind.ARRAY; dimensions++) {
      type = ((ArrayType) type).getComponentType();
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return;
    }
    String name = ReadContext.simpleName(type);
    boolean isSingle = ReadContext.isApi(type, "Rng") || ReadContext.isApi(type, "Sim");
    boolean isListed = ReadContext.isApi(type, "Tally") || ReadContext.isApi(type, "Resource");
    if ((isSingle && dimensions > 0) || (isListed && dimensions > 1)) {
      String allowed = isSingle ? "a single " + name : "a " + name + " or a " + name + "[]";
      in.report(SourcePosition.of(field), Problem.NOT_FILLED_IN, field.getSimpleName(), allowed);
    } else if (isUnused(ReadContext.element(type)) && !in.isEntity(type) && !isStation(type)) {
      in.report(SourcePosition.of(field), Problem.NOT_A_PART, field.getSimpleName(), name);
    }
  }

  private void readNested(TypeElement type) {
    Object name = type.getSimpleName();
    if (isUnused(type) && ReadContext.annotations(type).contains("Source")) {
      String listed = ReadContext.owner(type).getSimpleName() + "." + name;
      in.report(SourcePosition.of(type), Problem.UNLISTED_ENTITY, name, listed);
    } else if (isUnused(type)) {
      String fix =
          in.isEntity(type.asType())
              ? "list it in the entities of @Model"
              : isStation(type.asType())
                  ? "give the model a field of it, or name the class in a route"
                  : "give the model a @Part field of it";
      in.report(SourcePosition.of(type), Problem.UNUSED_CLASS, name, fix);
      return;
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::readNested);
  }

  private boolean isStation(TypeMirror type) {
    return in.isStation(type);
  }

  private boolean isUnused(TypeElement type) {
    return !used.contains(type) && !isModel(type) && isAnnotated(type);
  }

  private boolean isAnnotated(TypeElement type) {
    TypeMirror above = type.getSuperclass();
    return hasAnnotation(type)
        || type.getEnclosedElements().stream()
            .anyMatch(member -> !(member instanceof TypeElement) && hasAnnotation(member))
        || (above.getKind() == TypeKind.DECLARED && isUnused(ReadContext.element(above)));
  }

  private static boolean hasAnnotation(Element element) {
    return !ReadContext.annotations(element).isEmpty();
  }

  private static boolean isModel(TypeElement type) {
    return ReadContext.annotations(type).contains("Model");
  }
}
