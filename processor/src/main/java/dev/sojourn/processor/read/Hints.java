package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;

/** The fix for an unknown name, where the slip is of another kind than spelling. */
final class Hints {
  private Hints() {}

  static String method(ReadContext in, Scope scope, String name, Set<String> known) {
    if (has(in.members(scope).fields, name)) {
      return "that is a field, so write a method that returns it, and name the method";
    }
    if (!scope.asOwner().hasObject() && has(in.members(scope.element()).methods, name)) {
      return "it is asked when there is no entity, so make it static";
    }
    for (EntityDecl entity : scope.entities) {
      if (has(in.members(entity.element()).methods, name)) {
        return "move it from "
            + entity.name()
            + " to "
            + scope.element().getSimpleName()
            + ", where names are looked up";
      }
    }
    return SourceVersion.isIdentifier(name) || Words.nearest(name, known).isPresent()
        ? Words.suggest(name, known)
        : "write a method that returns this, and name the method";
  }

  /** A law may be spelt out, as "exponential" is. */
  static String law(String name, Set<String> known) {
    String meant =
        known.stream()
            .filter(law -> law.length() > 2 && name.regionMatches(true, 0, law, 0, law.length()))
            .max(Comparator.comparing(String::length))
            .orElse(name);
    return Words.suggest(Words.nearest(name, known).orElse(meant), known);
  }

  private static boolean has(List<? extends Element> members, String name) {
    return members.stream().anyMatch(member -> member.getSimpleName().contentEquals(name));
  }
}
