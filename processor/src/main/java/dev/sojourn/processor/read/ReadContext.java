package dev.sojourn.processor.read;

import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.Unresolved;
import dev.sojourn.processor.scheme.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What every reader needs while one model is read: the compiler's view, and where to complain. */
final class ReadContext {
  static final String API = "dev.sojourn.";

  final ProcessingEnvironment environment;
  final Elements elements;
  final Types types;
  final Diagnostics diagnostics;

  /** The entity classes that have been found. */
  final List<DeclaredType> entities = new ArrayList<>();

  /** Known once the model's own annotation is read. */
  TimeScale time = TimeScale.NONE;

  private final PackageElement home;
  private final Map<TypeElement, Members> members = new HashMap<>();

  ReadContext(ProcessingEnvironment environment, TypeElement model, Diagnostics diagnostics) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.diagnostics = diagnostics;
    home = elements.getPackageOf(model);
  }

  String packageName() {
    return home.getQualifiedName().toString();
  }

  void report(SourcePosition spot, Problem message, Object... arguments) {
    diagnostics.report(spot, message, arguments);
  }

  Members members(TypeElement type) {
    return members.computeIfAbsent(type, key -> new Members(key, elements));
  }

  Members members(Scope scope) {
    return scope.asOwner().hasObject()
        ? members(scope.element())
        : new Members(scope.element(), elements).withoutObject();
  }

  /** The attributes of Sojourn's annotation of that simple name, if the element has it. */
  @Nullable Attrs attrs(Element element, String annotation, Scope scope) {
    return attrs(element, annotation, scope, null);
  }

  @Nullable Attrs attrs(Element element, String annotation, Scope scope, @Nullable Attrs fallback) {
    for (AnnotationMirror mirror : mirrors(element)) {
      if (isApi(mirror.getAnnotationType(), annotation)) {
        return new Attrs(element, mirror, scope, fallback);
      }
    }
    return fallback;
  }

  /** The simple names of Sojourn's annotations on an element. */
  static List<String> annotations(Element element) {
    List<String> names = new ArrayList<>();
    for (AnnotationMirror mirror : mirrors(element)) {
      String name = simpleName(mirror.getAnnotationType());
      if (isApi(mirror.getAnnotationType(), name)) {
        names.add(name);
      }
    }
    return names;
  }

  /** The annotations on an element, with repeated ones taken out of their container. */
  static List<AnnotationMirror> mirrors(Element element) {
    List<AnnotationMirror> mirrors = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (isApi(mirror.getAnnotationType(), "Service.List")) {
        for (AnnotationValue list : mirror.getElementValues().values()) {
          for (Object item : (List<?>) list.getValue()) {
            mirrors.add((AnnotationMirror) ((AnnotationValue) item).getValue());
          }
        }
      } else {
        mirrors.add(mirror);
      }
    }
    return mirrors;
  }

  /** Whether a type is exactly the one of that simple name in Sojourn's API. */
  static boolean isApi(TypeMirror type, String name) {
    return type.getKind() == TypeKind.DECLARED
        && element(type).getQualifiedName().contentEquals(API + name);
  }

  /** The type itself, or the superclass of it, that has that simple name in Sojourn's API. */
  @Nullable DeclaredType asApi(TypeMirror type, String name) {
    if (type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    if (isApi(type, name)) {
      return (DeclaredType) type;
    }
    for (TypeMirror above : types.directSupertypes(type)) {
      DeclaredType found = asApi(above, name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether it extends Entity, or is a plain class with a source. */
  boolean isEntity(TypeMirror type) {
    return asApi(type, "Entity") != null || (has(type, "Source") && asApi(type, "Station") == null);
  }

  /** Whether it extends Station, or is a plain class with a queue or a service and no source. */
  boolean isStation(TypeMirror type) {
    return asApi(type, "Station") != null
        || (!isEntity(type)
            && type.getKind() == TypeKind.DECLARED
            && !has(type, "Model")
            && (declaresStation(element(type)) || isStation(element(type).getSuperclass())));
  }

  static boolean declaresStation(Element element) {
    return annotations(element).contains("Queue") || annotations(element).contains("Service");
  }

  private static boolean has(TypeMirror type, String annotation) {
    return type.getKind() == TypeKind.DECLARED && annotations(element(type)).contains(annotation);
  }

  /** Whether some known entity class below {@code taken} has this type. */
  boolean isOfSomeEntity(TypeMirror type, TypeMirror taken) {
    return entities.stream().anyMatch(e -> types.isAssignable(e, type) && isA(e, taken));
  }

  DeclaredType api(String name) {
    return types.getDeclaredType(elements.getTypeElement(API + name));
  }

  /** Whether either type can be the other. */
  boolean areRelated(TypeMirror a, TypeMirror b) {
    return isA(a, b) || isA(b, a);
  }

  boolean isA(TypeMirror entity, TypeMirror above) {
    return isApi(above, "Entity") || types.isSubtype(types.erasure(entity), types.erasure(above));
  }

  static TypeElement element(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  /** The class that declares a member. */
  static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  static String simpleName(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? element(type).getSimpleName().toString()
        : type.toString();
  }

  /** Puts the model off to the next round if the type mentions one that does not exist yet. */
  static TypeMirror resolved(TypeMirror type) {
    switch (type.getKind()) {
      case ERROR ->
          throw new Unresolved(
              type.toString().startsWith("<") ? "a generic type" : "the type " + type);
      case ARRAY -> resolved(((ArrayType) type).getComponentType());
      case DECLARED -> ((DeclaredType) type).getTypeArguments().forEach(ReadContext::resolved);
      default -> {}
    }
    return type;
  }

  /** Whether generated code may name the element, and needs no handle. */
  boolean isOpen(Element element) {
    return new Visibility(packageName()).allows(element);
  }

  /** A handle reaches anything but the insides of another module. */
  boolean isAccessible(Element element) {
    ModuleElement module = elements.getModuleOf(element);
    return isOpen(element)
        || module == null
        || module.isUnnamed()
        || module.equals(elements.getModuleOf(home));
  }

  boolean requireAccessible(Element element, SourcePosition spot) {
    if (!isAccessible(element)) {
      // What comes from a class file has no line to point at, so its name must say where it is.
      String owner =
          element.getEnclosingElement() instanceof TypeElement type
              ? type.getSimpleName() + "."
              : "";
      report(spot, Problem.NOT_ACCESSIBLE, owner + element.getSimpleName());
    }
    return isAccessible(element);
  }

  /** Checks every class that generated code must reach to use the type. */
  boolean requireNameable(TypeMirror type, SourcePosition spot) {
    return new Visibility(packageName())
        .hidden(type).stream().allMatch(hidden -> requireAccessible(hidden, spot));
  }

  /** A whole-number attribute that must not be below {@code min}. */
  long atLeast(Attrs attrs, String name, long min) {
    long value = attrs.whole(name);
    if (attrs.has(name) && value < min) {
      report(attrs.spot(name), Problem.BAD_VALUE, name, value, "at least " + min);
    }
    return value;
  }

  /** Refuses an attribute that is given without another. */
  void needs(Attrs attrs, String given, String needed) {
    if (attrs.has(given) && !attrs.has(needed)) {
      report(attrs.spot(given), Problem.MISSING_ATTRIBUTE, given, needed + " beside it");
    }
  }

  /** Refuses each of {@code others} that is given beside {@code name}. */
  void exclude(Attrs attrs, String name, String fix, String... others) {
    for (String other : others) {
      if (attrs.has(name) && attrs.has(other)) {
        report(attrs.spot(other), Problem.CONFLICT, other, name, fix);
      }
    }
  }

  /** Refuses each of Sojourn's annotations on the element that is not among those allowed. */
  void allowOnly(Element element, Scope scope, String what, String... allowed) {
    for (String name : annotations(element)) {
      Attrs attrs = attrs(element, name, scope);
      if (attrs != null && !List.of(allowed).contains(name)) {
        report(attrs.spot(), Problem.MISPLACED, attrs.label(), what, AnnotationTargets.of(name));
      }
    }
  }
}
