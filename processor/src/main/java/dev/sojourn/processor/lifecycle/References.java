package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.sojourn.Entity;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** How the state machine names what the user's code names without saying whose it is. */
final class References {
  /** The methods of Entity that a state machine has too. */
  private static final Set<String> MACHINES_OWN = Set.of("hold", "acquire", "release");

  private final Frame frame;
  private final Body body;

  References(Frame frame) {
    this.frame = frame;
    body = frame.body;
  }

  /** For a class, a field, a constant or this; null if the name can stay as it is. */
  @Nullable CodeBlock name(Tree tree) {
    TypeElement named = body.classes.get(tree);
    if (named != null) {
      return CodeBlock.of("$T", ClassName.get(named));
    }
    ExpressionTree qualifier = Nodes.qualifier(tree);
    String name = Nodes.name(tree);
    if (name.equals("super")) {
      throw body.unit.obstacle(
          tree,
          "super is used for something that does not wait",
          "move that into a method of the entity");
    }
    if (name.equals("this")) {
      return instance(tree, qualifier == null ? body.owner : body.classes.get(qualifier));
    }
    VariableElement field = body.typer().field(tree);
    TypeElement holder = body.typer().holder(tree);
    if (field == null || holder == null) {
      return null;
    }
    Object constant = Constants.valueOf(body, tree);
    boolean isNameable =
        body.lookup.isAccessible(field) && body.lookup.hiddenIn(holder.asType()) == null;
    if (constant != null && !(isNameable && Lookup.isStatic(field))) {
      return CodeBlock.of(
          "(($T) ($L))", field.asType(), body.lookup.elements.getConstantExpression(constant));
    }
    if (qualifier != null) {
      return null;
    }
    return CodeBlock.of(
        "$L.$L", Lookup.isStatic(field) ? type(tree, holder) : instance(tree, holder), name);
  }

  /** For the name in a call that has no receiver. */
  CodeBlock method(MethodInvocationTree call) {
    Tree name = call.getMethodSelect();
    TypeElement holder = Objects.requireNonNull(body.holders.get(name));
    List<ExecutableElement> callees = Objects.requireNonNull(body.callees().of(call));
    if (callees.stream().allMatch(References::isMachinesOwn) && Calls.isOnSelf(body, call)) {
      return CodeBlock.of("$L", Nodes.name(name));
    }
    boolean isStatic = callees.stream().allMatch(Lookup::isStatic);
    return CodeBlock.of(
        "$L.$L", isStatic ? type(name, holder) : instance(name, holder), Nodes.name(name));
  }

  /** A helper that is inlined may be private, so only now is it known that this one must not be. */
  void requireUsable(MethodInvocationTree call) {
    Portability portability = new Portability(body, frame.shared.sources());
    Objects.requireNonNullElse(body.callees().of(call), List.<ExecutableElement>of())
        .forEach(method -> portability.requireUsable(call, method));
  }

  /** The object that a new instance of an inner class will belong to. */
  CodeBlock outerOf(Tree creation, TypeElement made) {
    TypeElement at = body.owner;
    while (at != null
        && !made.equals(body.lookup.memberType(at, made.getSimpleName().toString()))) {
      at = Lookup.outer(at);
    }
    return instance(creation, at);
  }

  /** An enum's constant in a case label is not looked up in scope. */
  boolean isEnumLabel(Tree name) {
    ExpressionTree selector = body.selectors.get(name);
    if (selector == null || !Constants.holds(body, name)) {
      return selector != null;
    }
    TypeMirror type = body.typer().rough(selector);
    frame.typeName(selector, type);
    return body.lookup.isA(Objects.requireNonNull(type), Enum.class);
  }

  private static boolean isMachinesOwn(ExecutableElement method) {
    return Lookup.owner(method).getQualifiedName().contentEquals(Entity.class.getName())
        && MACHINES_OWN.contains(method.getSimpleName().toString());
  }

  private CodeBlock type(Tree at, TypeElement holder) {
    return CodeBlock.of("$T", frame.typeName(at, body.lookup.types.erasure(holder.asType())));
  }

  private CodeBlock instance(Tree at, @Nullable TypeElement type) {
    CodeBlock instance = type == null ? null : frame.instance(type);
    if (instance == null) {
      throw body.unit.obstacle(at, "%s has no object here", "mend that first, or say whose it is");
    }
    return instance;
  }
}
