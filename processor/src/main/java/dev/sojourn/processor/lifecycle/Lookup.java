package dev.sojourn.processor.lifecycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The members of classes, by Java's rules of inheritance, and what generated code may use. */
final class Lookup {
  final Elements elements;
  final Types types;
  final String home;
  private final Map<String, Optional<TypeElement>> named = new HashMap<>();
  private final Map<List<Object>, List<Element>> members = new HashMap<>();

  /** {@code home} is the package of the generated code. */
  Lookup(ProcessingEnvironment environment, String home) {
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
    this.home = home;
  }

  @Nullable TypeElement type(String canonicalName) {
    return named
        .computeIfAbsent(canonicalName, name -> Optional.ofNullable(elements.getTypeElement(name)))
        .orElse(null);
  }

  TypeMirror mirror(Class<?> type) {
    return types.erasure(Objects.requireNonNull(type(type.getName())).asType());
  }

  boolean isA(TypeMirror type, Class<?> above) {
    return type.getKind() == TypeKind.DECLARED
        && types.isSubtype(types.erasure(type), mirror(above));
  }

  @Nullable VariableElement field(TypeElement type, String name) {
    return ElementFilter.fieldsIn(members(type, name)).stream().findFirst().orElse(null);
  }

  @Nullable TypeElement memberType(TypeElement type, String name) {
    return ElementFilter.typesIn(members(type, name)).stream().findFirst().orElse(null);
  }

  /** The methods of one name, less those that others of them override or hide. */
  List<ExecutableElement> methods(TypeElement type, String name) {
    List<ExecutableElement> kept = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(members(type, name))) {
      kept.removeIf(other -> elements.overrides(method, other, type));
      if (kept.stream()
          .noneMatch(
              other -> elements.overrides(other, method, type) || elements.hides(other, method))) {
        kept.add(method);
      }
    }
    return kept;
  }

  /** The method that a call runs on an object of exactly this class. */
  ExecutableElement dispatch(TypeElement type, ExecutableElement method) {
    return methods(type, method.getSimpleName().toString()).stream()
        .filter(other -> elements.overrides(other, method, type))
        .findFirst()
        .orElse(method);
  }

  boolean isAccessible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE) && packageOf(element).equals(home));
  }

  /** A class in this type, or in this signature, that generated code could not name. */
  @Nullable Element hiddenIn(TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      for (Element at = declared.asElement();
          at instanceof TypeElement;
          at = at.getEnclosingElement()) {
        if (!isAccessible(at)) {
          return at;
        }
      }
    }
    return parts(type).stream()
        .flatMap(part -> Stream.ofNullable(hiddenIn(part)))
        .findFirst()
        .orElse(null);
  }

  /** Whether a type is, or is built from, one of this kind. */
  static boolean mentions(TypeMirror type, TypeKind kind) {
    return type.getKind() == kind || parts(type).stream().anyMatch(part -> mentions(part, kind));
  }

  static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  static boolean isInner(TypeElement type) {
    return type.getNestingKind() == NestingKind.MEMBER
        && type.getKind() == ElementKind.CLASS
        && !isStatic(type);
  }

  /** The class that declares a member. */
  static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  static @Nullable TypeElement outer(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? outer : null;
  }

  static @Nullable TypeElement classOf(@Nullable TypeMirror type) {
    return type != null && type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  private static List<? extends TypeMirror> parts(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> List.of(((ArrayType) type).getComponentType());
      case DECLARED -> ((DeclaredType) type).getTypeArguments();
      case WILDCARD ->
          Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
              .filter(Objects::nonNull)
              .toList();
      case EXECUTABLE ->
          Stream.concat(
                  Stream.of(((ExecutableType) type).getReturnType()),
                  ((ExecutableType) type).getParameterTypes().stream())
              .toList();
      default -> List.of();
    };
  }

  /** Its own first, so that they hide the inherited. */
  private List<Element> members(TypeElement type, String name) {
    List<Element> known = members.get(List.of(type, name));
    if (known != null) {
      return known;
    }
    Set<Element> found = new LinkedHashSet<>();
    type.getEnclosedElements().stream()
        .filter(member -> member.getSimpleName().contentEquals(name))
        .forEach(found::add);
    for (TypeMirror above : types.directSupertypes(type.asType())) {
      TypeElement parent = classOf(above);
      if (parent != null) {
        members(parent, name).stream().filter(member -> inherits(type, member)).forEach(found::add);
      }
    }
    members.put(List.of(type, name), List.copyOf(found));
    return List.copyOf(found);
  }

  private boolean inherits(TypeElement heir, Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    if (member.getKind() == ElementKind.METHOD
        && isStatic(member)
        && owner(member).getKind().isInterface()) {
      return false;
    }
    return modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || (!modifiers.contains(Modifier.PRIVATE) && packageOf(member).equals(packageOf(heir)));
  }
}
