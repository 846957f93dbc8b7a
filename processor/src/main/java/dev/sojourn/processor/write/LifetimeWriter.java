package dev.sojourn.processor.write;

import dev.sojourn.Entity;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Declares one lifetime metric for each entity class, wherever in the model it is declared. */
final class LifetimeWriter {
  private final Writing out;

  LifetimeWriter(Writing out) {
    this.out = out;
  }

  void write() {
    Scope root = out.model.root();
    List<EntityDecl> entities = out.model.entities();
    Set<TypeElement> declared = new HashSet<>();
    Set<String> names = new HashSet<>();
    root.sources.stream().filter(s -> !s.isClass()).forEach(source -> names.add(source.name()));
    for (EntityDecl entity : entities) {
      TypeElement type = entity.element();
      boolean isOnlyASupertype =
          type.getModifiers().contains(Modifier.ABSTRACT)
              || (type.getQualifiedName().contentEquals(Entity.class.getName())
                  && entities.size() > 1);
      if (!isOnlyASupertype && declared.add(type)) {
        String name = names.add(entity.name()) ? entity.name() : type.getQualifiedName().toString();
        out.draft(root)
            .build
            .add(
                Code.statement(
                    "population().declare($S, $T.class)", name, out.erased(entity.type())));
      }
    }
  }
}
