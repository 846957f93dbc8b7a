package dev.sojourn.processor;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.ModelDecl;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Annotated classes that no model uses, as when {@code @Model} is forgotten. It is only a note,
 * since a build may recompile a part alone, and a library of parts has no model.
 */
final class UnusedClasses {
  private final Set<String> annotated = new TreeSet<>();
  private final Set<String> used = new HashSet<>();

  void notice(Collection<TypeElement> types) {
    types.forEach(type -> annotated.add(type.getQualifiedName().toString()));
  }

  void usedBy(ModelDecl model) {
    model.classes().forEach(type -> used.add(type.getQualifiedName().toString()));
  }

  boolean isUsed(TypeElement type) {
    return used.contains(type.getQualifiedName().toString());
  }

  void report(ProcessingEnvironment environment) {
    Diagnostics diagnostics = new Diagnostics();
    Elements elements = environment.getElementUtils();
    TypeElement entity = elements.getTypeElement(Entity.class.getName());
    annotated.removeAll(used);
    for (String name : annotated) {
      TypeElement type = elements.getTypeElement(name);
      if (type != null && !isCovered(type.getEnclosingElement())) {
        String fix =
            environment.getTypeUtils().isSubtype(type.asType(), entity.asType())
                ? "nest it in its model, or list it in the entities of @Model"
                : type.getAnnotation(Queue.class) != null
                    ? "if it is a station, name it in the to of a source; if it is a model, move @Source to the class"
                    : "if it is a model, annotate it with @Model";
        diagnostics.report(
            SourcePosition.of(type), Problem.NOT_IN_A_MODEL, type.getSimpleName(), fix);
      }
    }
    diagnostics.printTo(environment.getMessager());
  }

  /** Whether a class around it has had a message that says as much. */
  private boolean isCovered(@Nullable Element around) {
    return around instanceof TypeElement outer
        && (annotated.contains(outer.getQualifiedName().toString())
            || outer.getAnnotation(Model.class) != null
            || isCovered(outer.getEnclosingElement()));
  }
}
