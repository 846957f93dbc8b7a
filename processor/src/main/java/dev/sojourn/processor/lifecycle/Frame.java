package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One method as it is lowered: the lifecycle itself, or a helper at one of its calls. */
final class Frame {
  /** What all the frames of one machine share. */
  record Shared(Sources sources, Waits waits, Layout layout, Flow flow, Origins origins) {}

  final Shared shared;
  final Flow flow;
  final Layout layout;
  final ExecutableElement method;
  final Body body;
  final Unit unit;
  final Jumps jumps = new Jumps(this);

  /** The fields that stand for locals, or the values of those that are constants. */
  final Map<Local, CodeBlock> homes = new HashMap<>();

  /** The expressions that have been evaluated already, each until its value is used. */
  final Map<Tree, CodeBlock> evaluated = new HashMap<>();

  private final @Nullable Frame caller;
  private final String callers;
  private final int number;
  private final Map<Tree, Boolean> waiting = new HashMap<>();

  Frame(
      Shared shared, ExecutableElement method, Body body, @Nullable Frame caller, String callers) {
    this.shared = shared;
    this.method = method;
    this.body = body;
    this.caller = caller;
    this.callers = callers;
    flow = shared.flow();
    layout = shared.layout();
    unit = body.unit;
    number = shared.origins().enrol(body);
    new Portability(body, shared.sources()).check(method);
  }

  boolean isWithin(ExecutableElement other) {
    return method.equals(other) || (caller != null && caller.isWithin(other));
  }

  /** This line and the calls that led to it. */
  String origin(int position) {
    return number + ":" + unit.line(position) + (callers.isEmpty() ? "" : "," + callers);
  }

  String mark(Tree at) {
    return Origins.mark(origin(unit.start(at)));
  }

  /** Whether there is a wait in a statement or an expression, which must then be taken apart. */
  boolean waitsIn(Tree tree) {
    Boolean known = waiting.get(tree);
    if (known == null) {
      known = Callees.isCall(tree) && new Calls(this).waits(tree);
      for (Tree child : Nodes.children(tree)) {
        known |= waitsIn(child);
      }
      if (known && Nodes.isDeferred(tree)) {
        throw unit.obstacle(
            tree,
            "the lambda or method reference %s waits",
            "wait in a plain loop, or in a method of the entity");
      }
      waiting.put(tree, known);
    }
    return known;
  }

  /** A new field. */
  CodeBlock field(Tree at, @Nullable TypeMirror type, String name) {
    return layout.field(typeName(at, type), name);
  }

  /** Makes a field the home of a local. */
  CodeBlock hoist(Local local) {
    CodeBlock field = layout.field(typeName(local), local.name());
    homes.put(local, field);
    return field;
  }

  TypeName typeName(Local local) {
    TypeMirror type = body.typer().of(local);
    if (type == null) {
      throw unit.obstacle(
          local.tree, "the type of " + local.name() + " is not plain to see", "write out its type");
    }
    return typeName(local.tree, type);
  }

  TypeName typeName(Tree at, @Nullable TypeMirror type) {
    if (type == null || type.getKind() == TypeKind.VOID) {
      throw unit.obstacle(
          at,
          "the type of %s is not plain to see",
          "assign it first to a variable whose type is written out");
    }
    Portability.requireNameable(body, at, type);
    return TypeName.get(type);
  }

  /** The object of a class around this code; null if there is none. */
  @Nullable CodeBlock instance(TypeElement type) {
    List<TypeElement> path = new ArrayList<>();
    for (TypeElement at = body.owner; !at.equals(type); at = Lookup.owner(at)) {
      if (!Lookup.isInner(at)) {
        return null;
      }
      path.add(at);
    }
    if (Lookup.isStatic(method)) {
      return null;
    }
    TypeName name = typeName(body.tree, type.asType());
    if (!path.isEmpty()) {
      typeName(body.tree, body.owner.asType());
      return layout.outer(path);
    }
    // Fields and overloads are chosen by the class that the code was written in.
    return type.equals(layout.entity)
        ? layout.self()
        : CodeBlock.of("(($T) $L)", name, layout.self());
  }
}
