package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a method's code would mean the same in a generated class. It also holds back code
 * with plain mistakes, so that the compiler reports them once, in the user's own file.
 */
final class Portability {
  private static final String MEND =
      "mend that first, or move the code into a method that does not wait";

  private final Body body;
  private final Lookup lookup;
  private final Typer typer;
  private final Sources sources;

  Portability(Body body, Sources sources) {
    this.body = body;
    this.sources = sources;
    lookup = body.lookup;
    typer = body.typer();
  }

  void check(ExecutableElement method) {
    MethodTree tree = (MethodTree) body.tree;
    boolean isGeneric = !method.getTypeParameters().isEmpty();
    for (TypeElement at = Lookup.isStatic(method) ? null : body.owner;
        at != null;
        at = Lookup.isInner(at) ? Lookup.outer(at) : null) {
      isGeneric |= !at.getTypeParameters().isEmpty();
    }
    String name = method.getSimpleName() + "()";
    if (isGeneric) {
      throw body.unit.obstacle(
          tree, name + " or its class has type parameters", "use concrete types");
    }
    if (method.isVarArgs() || method.getModifiers().contains(Modifier.SYNCHRONIZED)) {
      throw body.unit.obstacle(
          tree, name + " waits, and is synchronized or takes varargs", "make it a plain method");
    }
    scan(tree.getBody());
  }

  /** Refuses a type that generated code could not write down. */
  static void requireNameable(Body body, Tree at, TypeMirror type) {
    Element hidden = body.lookup.hiddenIn(type);
    if (hidden != null) {
      throw hidden(body, at, hidden);
    }
  }

  private void scan(Tree tree) {
    TypeElement named = body.classes.get(tree);
    if (named != null) {
      requireNameable(body, tree, named.asType());
    } else if (tree instanceof ClassTree) {
      throw body.unit.obstacle(
          tree, "a class is declared inside the method", "use a lambda or a member class");
    } else if (Callees.isCall(tree)) {
      checkCall(tree);
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      checkName(tree);
    } else if (!(tree instanceof AnnotationTree)) {
      checkTypes(tree);
      Nodes.children(tree).forEach(this::scan);
    }
  }

  private void checkName(Tree tree) {
    String name = Nodes.name(tree);
    ExpressionTree qualifier = Nodes.qualifier(tree);
    Local local = body.locals.get(tree);
    if (local != null && local.isBinding && body.surroundings.holderOfField(name) != null) {
      throw body.unit.obstacle(
          tree, "%s is both a field and a pattern's variable", "rename one of them");
    }
    if (local != null
        || body.selectors.containsKey(tree)
        || Constants.valueOf(body, tree) != null) {
      return;
    }
    if (qualifier != null) {
      scan(qualifier);
    }
    if (Set.of("this", "super", "class").contains(name)) {
      return;
    }
    VariableElement field = typer.field(tree);
    if (field != null) {
      requireUsable(tree, field);
    } else if (qualifier == null || typer.holder(tree) != null) {
      throw body.unit.obstacle(tree, "%s cannot be resolved", MEND);
    } else {
      checkUnknownMember(tree);
    }
  }

  private void checkCall(Tree call) {
    Tree name = Callees.nameOf(call);
    for (Tree child : Nodes.children(call)) {
      Tree part = child == name ? Nodes.qualifier(name) : child;
      boolean isBound =
          !(call instanceof NewClassTree creation
              && creation.getEnclosingExpression() != null
              && child == creation.getIdentifier());
      if (part != null && isBound) {
        scan(part);
      }
    }
    List<ExecutableElement> callees = body.callees().of(call);
    if (body.unbound.contains(name) || (callees != null && callees.isEmpty())) {
      throw body.unit.obstacle(call, "%s cannot be resolved", MEND);
    }
    if (callees == null) {
      checkUnknownMember(call instanceof NewClassTree creation ? creation.getIdentifier() : name);
    } else if (!(call instanceof MethodInvocationTree)) {
      // A method may be private if it is inlined, so it is checked only as it is copied.
      callees.forEach(method -> requireUsable(call, method));
    }
    TypeElement made = Nodes.name(call).equals("<init>") ? typer.holder(call) : null;
    if (made != null && Lookup.isInner(made)) {
      throw body.unit.obstacle(call, "%s makes an inner class", "write it as a lambda");
    }
  }

  void requireUsable(Tree at, Element member) {
    if (!lookup.isAccessible(member)) {
      throw hidden(body, at, member);
    }
    requireNameable(body, at, member.asType());
  }

  /**
   * With the receiver's class unknown, any hidden member of that name in the file could be meant.
   */
  private void checkUnknownMember(Tree name) {
    boolean mayBeHidden =
        !lookup.packageOf(body.owner).equals(lookup.home)
            || sources
                .neighbours(body.owner)
                .flatMap(
                    type ->
                        Stream.<Element>concat(
                            lookup.methods(type, Nodes.name(name)).stream(),
                            type.getEnclosedElements().stream()))
                .filter(member -> member.getSimpleName().contentEquals(Nodes.name(name)))
                .anyMatch(
                    member ->
                        !lookup.isAccessible(member)
                            || lookup.hiddenIn(member.asType()) != null
                            || lookup.hiddenIn(Lookup.owner(member).asType()) != null);
    ExpressionTree qualifier = Nodes.qualifier(name);
    if (mayBeHidden && !(qualifier != null && typer.rough(qualifier) instanceof ArrayType)) {
      throw body.unit.obstacle(
          name, "%s may be private", "declare the type of what is before the dot");
    }
  }

  private void checkTypes(Tree tree) {
    if (tree instanceof VariableTree variable && variable.getType() != null) {
      requireFit(variable.getInitializer(), typer.exact(variable.getType()));
    } else if (tree instanceof AssignmentTree assignment) {
      requireFit(assignment.getExpression(), typer.exact(assignment.getVariable()));
    } else if (tree instanceof IfTree || tree instanceof WhileLoopTree) {
      requireFit(Nodes.children(tree).get(0), lookup.types.getPrimitiveType(TypeKind.BOOLEAN));
    } else if (Nodes.isJump(tree) && !body.targets.containsKey(tree)) {
      throw body.unit.obstacle(tree, "%s has nowhere to go", MEND);
    }
  }

  private void requireFit(@Nullable Tree value, @Nullable TypeMirror wanted) {
    TypeMirror given = value == null ? null : typer.exact(value);
    if (value == null
        || given == null
        || wanted == null
        || lookup.types.isAssignable(given, wanted)) {
      return;
    }
    boolean mayNarrow =
        Constants.holds(body, value)
            && lookup.types.isSubtype(given, lookup.types.getPrimitiveType(TypeKind.INT));
    if (!mayNarrow) {
      throw body.unit.obstacle(value, "%s is not of type " + wanted, MEND);
    }
  }

  private static Obstacle hidden(Body body, Tree at, Element element) {
    Element named = element.getKind() == ElementKind.CONSTRUCTOR ? Lookup.owner(element) : element;
    String name = (named.equals(element) ? "" : "the constructor of ") + named.getSimpleName();
    return element.getModifiers().contains(Modifier.PRIVATE)
        ? body.unit.obstacle(at, name + " is private", "remove private")
        : body.unit.obstacle(at, name + " is in another package and not public", "make it public");
  }
}
