package dev.sojourn.processor.lifecycle;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a simple name means in a class, locals aside: its members, those around it, the imports. */
final class Surroundings {
  private final TypeElement owner;
  private final Unit unit;
  private final Lookup lookup;

  Surroundings(TypeElement owner, Unit unit, Lookup lookup) {
    this.owner = owner;
    this.unit = unit;
    this.lookup = lookup;
  }

  /** The class in which a field of this name is found. */
  @Nullable TypeElement holderOfField(String name) {
    return holder(name, type -> Stream.ofNullable(lookup.field(type, name)).toList());
  }

  @Nullable TypeElement holderOfMethod(String name) {
    return holder(name, type -> lookup.methods(type, name));
  }

  @Nullable TypeElement type(String name) {
    for (TypeElement at = owner; at != null; at = Lookup.outer(at)) {
      TypeElement member = lookup.memberType(at, name);
      if (member != null) {
        return member;
      }
    }
    return Stream.of(
            imported(name, false),
            List.of(unit.prefix()),
            imported("*", false),
            List.of("java.lang."))
        .flatMap(List::stream)
        .flatMap(prefix -> Stream.ofNullable(typeIn(prefix, name)))
        .findFirst()
        .orElse(null);
  }

  private @Nullable TypeElement typeIn(String prefix, String name) {
    TypeElement type = lookup.type(prefix + name);
    return type != null && isVisible(type) ? type : null;
  }

  private @Nullable TypeElement holder(
      String name, Function<TypeElement, List<? extends Element>> members) {
    for (TypeElement at = owner; at != null; at = Lookup.outer(at)) {
      if (!members.apply(at).isEmpty()) {
        return at;
      }
    }
    // Imports of methods add up to one set of overloads, which no single class can stand for.
    List<TypeElement> holders =
        Stream.concat(imported(name, true).stream(), imported("*", true).stream())
            .flatMap(
                prefix -> Stream.ofNullable(lookup.type(prefix.substring(0, prefix.length() - 1))))
            .filter(
                type ->
                    members.apply(type).stream().anyMatch(m -> Lookup.isStatic(m) && isVisible(m)))
            .distinct()
            .toList();
    return holders.size() == 1 ? holders.get(0) : null;
  }

  private boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || lookup.packageOf(element).equals(lookup.packageOf(owner));
  }

  /** What comes before the last word, with its dot, in each import that ends in that word. */
  private List<String> imported(String last, boolean onlyStatic) {
    return unit.tree.getImports().stream()
        .filter(line -> line.isStatic() || !onlyStatic)
        .map(line -> line.getQualifiedIdentifier().toString())
        .filter(name -> name.endsWith("." + last))
        .map(name -> name.substring(0, name.length() - last.length()))
        .toList();
  }
}
