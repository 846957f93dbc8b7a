package dev.sojourn.processor.read;

import dev.sojourn.internal.random.Laws;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Variable;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** What may be written in an attribute, for an editor to offer. */
public final class Completer {
  private final ReadContext in;
  private final Scope scope;
  private final Map<String, String> offers = new TreeMap<>();

  /** Looks up names as an annotation on {@code annotated} would. */
  public Completer(ProcessingEnvironment environment, Element annotated) {
    TypeElement own = annotated instanceof TypeElement type ? type : ReadContext.owner(annotated);
    // The class is half written, so what is wrong with it is of no interest yet.
    in = new ReadContext(environment, own, new Diagnostics());
    TypeElement owner =
        in.isEntity(own.asType()) && own.getEnclosingElement() instanceof TypeElement outer
            ? outer
            : own;
    scope = new Scope((DeclaredType) owner.asType(), true);
    new FieldReader(in).read(scope);
  }

  /** Each value for an attribute of one of our annotations, with a few words on what it is. */
  public Map<String, String> offers(ExecutableElement member) {
    String annotation = ReadContext.owner(member).getSimpleName().toString();
    String attribute = member.getSimpleName().toString();
    switch (attribute.equals("value") ? annotation : attribute) {
      case "OnArrival", "OnService", "OnDeparture", "OnDrop", "OnRenege" -> addStations();
      case "OnThreshold" -> {
        scope.levels.forEach(level -> offers.put(level.variable.name(), "level"));
        addMethods(Role.Returns.NUMBER);
        addMethods(Role.Returns.BOOLEAN);
      }
      case "to", "Route", "exit" -> {
        addStations();
        scope.stations.stream().filter(s -> s.isResource()).forEach(s -> offers.remove(s.name()));
        offers.put(TargetReader.EXIT, "leave the model or the part");
        offers.put(Destination.END, "leave the model, from any part");
      }
      case "dist", "batch", "pieces" -> {
        addLaws();
        addMethods(Role.Returns.NUMBER);
        if (attribute.equals("dist")) {
          offers.put("exp", "law, with rate or mean beside it");
          offers.put("const", "law, with rate or mean beside it");
        }
      }
      case "patience", "on", "off", "uptime", "downtime" -> addLaws();
      case "when", "regeneration", "balk" -> addMethods(Role.Returns.BOOLEAN);
      case "speed", "rate", "orderBy" -> addMethods(Role.Returns.NUMBER);
      case "copiesFrom" -> addMethods(Role.Returns.INT);
      case "label" -> addMethods(Role.Returns.TEXT);
      case "by" -> addMethods(Role.Returns.STATION);
      case "reads", "writes" ->
          scope.states.stream().map(Variable::name).forEach(name -> offers.put(name, "state"));
      default -> {}
    }
    return offers;
  }

  private void addStations() {
    Set<String> names = new TreeSet<>();
    TargetReader.addNames(scope, "", names);
    names.forEach(name -> offers.put(name, "station"));
  }

  private void addLaws() {
    Laws.templates().forEach(call -> offers.put(call, "law"));
  }

  private void addMethods(Role.Returns returns) {
    for (ExecutableElement method : in.members(scope).methods) {
      if (new CallReader(in).returnsWhatItMust(method.getReturnType(), returns)) {
        offers.put(method.getSimpleName().toString(), "method");
      }
    }
  }
}
