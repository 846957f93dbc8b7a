package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.Tree;
import dev.sojourn.Container;
import dev.sojourn.Entity;
import dev.sojourn.Signal;
import dev.sojourn.Sim;
import dev.sojourn.Store;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Which calls can wait, followed through all the source that they lead to. */
final class Waits {
  private static final Map<String, Set<String>> OPERATIONS =
      Map.of(
          Entity.class.getName(), Set.of("hold", "acquire", "tryAcquire"),
          Sim.class.getName(), Set.of("visit", "tryAcquire", "waitUntil", "join"),
          Signal.class.getName(), Set.of("await"),
          Store.class.getName(), Set.of("put", "take"),
          Container.class.getName(), Set.of("put", "take"));
  private static final List<Class<?>> MEANS =
      List.of(Entity.class, Sim.class, Signal.class, Store.class, Container.class);

  private final Sources sources;
  private final Lookup lookup;

  /** The classes in the model's files, where overrides and lambdas are looked for. */
  private final List<TypeElement> known;

  private @Nullable Boolean hasWaitingLambda;

  Waits(Sources sources, List<TypeElement> known) {
    this.sources = sources;
    this.known = known;
    lookup = sources.lookup;
  }

  /** Whether it is one of Sojourn's own waits. */
  static boolean isOperation(ExecutableElement method) {
    return OPERATIONS
        .getOrDefault(Lookup.owner(method).getQualifiedName().toString(), Set.of())
        .contains(method.getSimpleName().toString());
  }

  /** Whether the code of this very method can wait. */
  boolean inCodeOf(ExecutableElement method) {
    return inCodeOf(method, new HashSet<>());
  }

  /**
   * Refuses a model in which a method such as next, close or toString waits, since the language and
   * the JDK call those where the source shows no call.
   */
  void requireNoneImplicit() {
    for (TypeElement type : known) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        Body body = overridesTheJdk(method, type.asType()) ? sources.body(method) : null;
        if (body != null && inCodeOf(method)) {
          throw body.unit.obstacle(
              body.tree,
              method.getSimpleName()
                  + "() may wait, and Java may call it where the source shows no call",
              "wait in a method of the entity");
        }
      }
    }
  }

  private boolean overridesTheJdk(ExecutableElement method, TypeMirror below) {
    for (TypeMirror above : lookup.types.directSupertypes(below)) {
      TypeElement parent = Lookup.classOf(above);
      if (parent != null && lookup.packageOf(parent).startsWith("java.")) {
        String name = method.getSimpleName().toString();
        if (lookup.methods(parent, name).stream()
            .anyMatch(other -> lookup.elements.overrides(method, other, Lookup.owner(method)))) {
          return true;
        }
      } else if (parent != null && overridesTheJdk(method, above)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call, with whatever overrides its method, can wait. Its arguments are not asked. */
  boolean inCall(Body body, Tree call) {
    return inCall(body, call, new HashSet<>());
  }

  private boolean inCall(Body body, Tree call, Set<Element> seen) {
    List<ExecutableElement> callees = body.callees().of(call);
    String name = Nodes.name(Callees.nameOf(call));
    if (callees == null) {
      return isNamedAsAnOperation(name)
          || named(name).anyMatch(method -> inCodeOf(method, seen))
          || (!name.equals("super") && !name.equals("this") && hasWaitingLambda());
    }
    return callees.stream()
        .anyMatch(
            method ->
                inCodeOf(method, seen)
                    || inOverride(method, seen)
                    || (mayRunLambda(method, call) && hasWaitingLambda()));
  }

  private boolean inCodeOf(ExecutableElement method, Set<Element> seen) {
    if (isLibrary(method) || !seen.add(method)) {
      return isOperation(method);
    }
    Body body = sources.body(method);
    if (body != null) {
      return inTree(body, body.tree, seen);
    }
    boolean isAbstract = method.getModifiers().contains(Modifier.ABSTRACT);
    if (isAbstract && mayBeTheEntitys(method)) {
      return true;
    }
    boolean isUnseen =
        isAbstract
            ? overrides(method).findAny().isEmpty()
                && !lookup.elements.isFunctionalInterface(Lookup.owner(method))
            : sources.unit(Lookup.owner(method)) == null;
    return isUnseen && hasMeansToWait(method);
  }

  /** An entity that implements an interface may do so with the waits that it inherits. */
  private static boolean mayBeTheEntitys(ExecutableElement method) {
    return OPERATIONS
        .getOrDefault(Entity.class.getName(), Set.of())
        .contains(method.getSimpleName().toString());
  }

  private static boolean isNamedAsAnOperation(String name) {
    return OPERATIONS.values().stream().anyMatch(names -> names.contains(name));
  }

  private boolean inTree(Body body, Tree tree, Set<Element> seen) {
    return Nodes.all(tree).stream()
        .anyMatch(node -> Callees.isCall(node) && inCall(body, node, seen));
  }

  private boolean inOverride(ExecutableElement method, Set<Element> seen) {
    return overrides(method).anyMatch(override -> inCodeOf(override, seen));
  }

  private Stream<ExecutableElement> overrides(ExecutableElement method) {
    return named(method.getSimpleName().toString())
        .filter(other -> lookup.elements.overrides(other, method, Lookup.owner(other)));
  }

  private Stream<ExecutableElement> named(String name) {
    return known.stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(method -> method.getSimpleName().contentEquals(name));
  }

  /** Code that cannot be read is trusted unless it is handed, or has, something to wait with. */
  private boolean hasMeansToWait(ExecutableElement method) {
    List<Element> within = new ArrayList<>(method.getParameters());
    if (method.getKind() == ElementKind.METHOD) {
      within.add(Lookup.owner(method));
      within.addAll(ElementFilter.fieldsIn(Lookup.owner(method).getEnclosedElements()));
    }
    return within.stream()
        .anyMatch(element -> MEANS.stream().anyMatch(means -> lookup.isA(element.asType(), means)));
  }

  /** Sojourn's own methods refuse a wait in the lambdas that they run. */
  private boolean mayRunLambda(ExecutableElement method, Tree call) {
    TypeElement owner = Lookup.owner(method);
    if (lookup.packageOf(owner).equals(Sim.class.getPackageName())) {
      return false;
    }
    if (method.getModifiers().contains(Modifier.ABSTRACT)
        && (!isLibrary(method) || isFunction(owner.asType()))) {
      return true;
    }
    return Callees.arguments(call).stream().noneMatch(Nodes::isDeferred)
        && method.getParameters().stream().anyMatch(parameter -> isFunction(parameter.asType()));
  }

  private boolean isFunction(TypeMirror type) {
    TypeElement element = Lookup.classOf(type);
    return element != null && lookup.elements.isFunctionalInterface(element);
  }

  /** Whether any lambda or anonymous class in the model's files waits. */
  private boolean hasWaitingLambda() {
    if (hasWaitingLambda == null) {
      // A lambda that only runs another adds nothing to the answer.
      hasWaitingLambda = false;
      Set<Element> seen = new HashSet<>();
      hasWaitingLambda =
          known.stream()
              .flatMap(type -> sources.members(type).stream())
              .anyMatch(
                  body ->
                      Nodes.all(body.tree).stream()
                          .anyMatch(node -> Nodes.isDeferred(node) && inTree(body, node, seen)));
    }
    return hasWaitingLambda;
  }

  private boolean isLibrary(ExecutableElement method) {
    String home = lookup.packageOf(method);
    return home.startsWith("java.")
        || home.equals(Sim.class.getPackageName())
        || home.startsWith("dev.sojourn.internal.");
  }
}
