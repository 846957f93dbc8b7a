package dev.sojourn.processor.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * What a user's class declares or inherits, private members too. All is in order of name, since the
 * order of declaration differs between compilers.
 */
final class Members {
  private static final Comparator<Element> BY_NAME =
      Comparator.comparing((Element element) -> element.getSimpleName().toString())
          .thenComparing(Members::signature)
          .thenComparing(element -> ReadContext.owner(element).toString());

  /** The class and the user's own types above it, nearest first. */
  final List<TypeElement> lineage = new ArrayList<>();

  final List<VariableElement> fields = new ArrayList<>();
  final List<TypeElement> classes = new ArrayList<>();

  /** Where an override has no annotation of ours, the method it overrides stands for it. */
  final List<ExecutableElement> methods = new ArrayList<>();

  Members(TypeElement type, Elements elements) {
    climb(type);
    for (TypeElement owner : lineage) {
      fields.addAll(ElementFilter.fieldsIn(owner.getEnclosedElements()));
      classes.addAll(ElementFilter.typesIn(owner.getEnclosedElements()));
      List<ExecutableElement> below = List.copyOf(methods);
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        ExecutableElement override =
            below.stream()
                .filter(m -> elements.overrides(m, method, type))
                .findFirst()
                .orElse(null);
        if (override == null) {
          methods.add(method);
        } else if (ReadContext.annotations(override).isEmpty()
            && !ReadContext.annotations(method).isEmpty()) {
          methods.set(methods.indexOf(override), method);
        }
      }
    }
    fields.sort(BY_NAME);
    classes.sort(BY_NAME);
    methods.sort(BY_NAME);
  }

  /** What a source's class has to offer as a model: its nested classes and its static helpers. */
  Members withoutObject() {
    lineage.clear();
    fields.clear();
    methods.removeIf(
        method ->
            !method.getModifiers().contains(Modifier.STATIC)
                || !ReadContext.annotations(method).isEmpty());
    return this;
  }

  private void climb(TypeElement type) {
    String name = type.getQualifiedName().toString();
    if (lineage.contains(type)
        || name.startsWith("java.")
        || name.equals(ReadContext.API + type.getSimpleName())) {
      return;
    }
    lineage.add(type);
    if (ReadContext.resolved(type.getSuperclass()).getKind() == TypeKind.DECLARED) {
      climb(ReadContext.element(type.getSuperclass()));
    }
    for (TypeMirror above : type.getInterfaces()) {
      climb(ReadContext.element(ReadContext.resolved(above)));
    }
  }

  private static String signature(Element element) {
    return element instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(p -> ReadContext.simpleName(p.asType()))
            .toList()
            .toString()
        : "";
  }
}
