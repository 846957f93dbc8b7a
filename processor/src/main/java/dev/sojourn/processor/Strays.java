package dev.sojourn.processor;

import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.Spot;
import dev.sojourn.processor.model.ModelDecl;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/**
 * Annotated classes that no model uses, as when {@code @Model} is forgotten. It is only a note,
 * since a build may recompile a part alone, and a public class is taken to be for a library.
 */
final class Strays {
  private final Set<String> annotated = new TreeSet<>();
  private final Set<String> used = new HashSet<>();

  void notice(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
        if (owner instanceof TypeElement type && !type.getModifiers().contains(Modifier.PUBLIC)) {
          annotated.add(type.getQualifiedName().toString());
        }
      }
    }
  }

  void usedBy(ModelDecl model) {
    model.root().tree().forEach(scope -> use(scope.element()));
    model.entities().forEach(entity -> use(entity.element()));
  }

  void report(ProcessingEnvironment environment) {
    Diagnostics diagnostics = new Diagnostics();
    annotated.removeAll(used);
    for (String name : annotated) {
      TypeElement type = environment.getElementUtils().getTypeElement(name);
      if (type != null && !annotated.contains(type.getEnclosingElement().toString())) {
        diagnostics.report(Spot.of(type), Problem.NOT_IN_A_MODEL, type.getSimpleName());
      }
    }
    diagnostics.printTo(environment.getMessager());
  }

  private void use(TypeElement type) {
    used.add(type.getQualifiedName().toString());
    Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(above -> above.getKind() == TypeKind.DECLARED)
        .forEach(above -> use((TypeElement) ((DeclaredType) above).asElement()));
  }
}
