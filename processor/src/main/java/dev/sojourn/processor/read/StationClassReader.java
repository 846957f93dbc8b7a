package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stations that have no field: the classes that routes name, and a source's own queue.
 */
final class StationClassReader {
  /** The name of the station that a source's class declares for itself. */
  static final String OWN = "queue";

  private final ReadContext in;

  StationClassReader(ReadContext in) {
    this.in = in;
  }

  /** Reads the scope's stations of this kind, with all that their own routes reach. */
  void read(Scope scope) {
    List<Element> senders = new ArrayList<>(in.members(scope).fields);
    senders.addAll(in.members(scope).methods);
    if (scope.self != null) {
      senders.addAll(in.members(scope).lineage);
    }
    for (EntityDecl entity : scope.entities) {
      senders.add(entity.element());
      if (ReadContext.declaresStation(entity.element())
          && ReadContext.annotations(entity.element()).contains("Source")) {
        add(
            entity.element(),
            OWN,
            in.types.getDeclaredType(ReadContext.element(in.api("Station")), in.api("Entity")),
            scope);
      }
    }
    List<Scope> parts = List.copyOf(scope.parts);
    senders.forEach(sender -> named(in, sender, scope).forEach(name -> adopt(name, scope)));
    parts.forEach(this::read);
    scope.parts.sort(Comparator.comparing(Scope::name));
    scope.stations.sort(Comparator.comparing(StationDecl::name));
  }

  /** Gives each plain station the nearest class that all the model's entities have. */
  void inferTypes(Scope root) {
    for (StationDecl station : root.tree().flatMap(scope -> scope.stations.stream()).toList()) {
      if (station.isPlain() && !in.entities.isEmpty()) {
        in.members(ReadContext.element(in.entities.get(0))).lineage.stream()
            .filter(type -> type.getKind().isClass())
            .map(type -> in.types.erasure(type.asType()))
            .filter(type -> in.entities.stream().allMatch(entity -> in.isA(entity, type)))
            .findFirst()
            .ifPresent(station::takes);
      }
    }
  }

  /** The first word of each destination in an element's annotations. */
  static List<String> named(ReadContext in, Element sender, Scope scope) {
    Attrs source = in.attrs(sender, "Source", scope);
    Attrs route = in.attrs(sender, "Route", scope);
    Attrs part = in.attrs(sender, "Part", scope);
    List<String> texts = new ArrayList<>(route == null ? List.of() : route.strings("value"));
    texts.add(source == null ? "" : source.string("to"));
    texts.add(part == null ? "" : part.string("exit"));
    return texts.stream()
        .map(text -> text.replaceFirst("[.\\[].*", "").strip())
        .filter(SourceVersion::isIdentifier)
        .toList();
  }

  /** The station's class of that name, looked up from a class as Java would without imports. */
  static @Nullable TypeElement find(ReadContext in, String name, TypeElement from) {
    for (Element at = from; at instanceof TypeElement around; at = at.getEnclosingElement()) {
      for (TypeElement nested : in.members(around).classes) {
        if (nested.getSimpleName().contentEquals(name)) {
          return in.isStation(nested.asType()) ? nested : null;
        }
      }
    }
    String home = in.elements.getPackageOf(from).getQualifiedName().toString();
    TypeElement found = in.elements.getTypeElement(home.isEmpty() ? name : home + "." + name);
    // A file system that ignores case may offer another class.
    return found != null
            && found.getSimpleName().contentEquals(name)
            && in.isStation(found.asType())
        ? found
        : null;
  }

  private void adopt(String name, Scope from) {
    List<Scope> around = from.lookup();
    Set<String> known = new TreeSet<>(Set.of(TargetReader.EXIT, Destination.END));
    around.forEach(scope -> TargetReader.addNames(scope, "", known));
    around.forEach(scope -> scope.parts.forEach(part -> known.add(part.name())));
    TypeElement type = known.contains(name) ? null : find(in, name, from.element());
    // Where the model has a field of the class, a second station would be a surprise.
    if (type == null
        || around.stream()
            .flatMap(scope -> scope.parts.stream())
            .anyMatch(part -> part.element().equals(type))) {
      return;
    }
    Scope home = around.get(around.size() - 1);
    if (!new HolderReader(in).isConstructible(type, home)) {
      in.report(
          SourcePosition.of(type),
          Problem.NO_CONSTRUCTOR,
          name,
          "a station's class must not be abstract, and needs one without parameters"
              + (FieldReader.isInner(type) ? "; make the class static" : ""));
    }
    int before = home.parts.size();
    add(type, name, (DeclaredType) in.types.erasure(type.asType()), home);
    for (Scope added : List.copyOf(home.parts.subList(before, home.parts.size()))) {
      added.tree().forEach(new EntityReader(in)::readDeclared);
      read(added);
    }
  }

  private void add(TypeElement declarer, String name, DeclaredType type, Scope scope) {
    new FieldReader(in)
        .readStation(new HolderReader(in).declaredBy(declarer, name, type, scope), scope);
  }
}
