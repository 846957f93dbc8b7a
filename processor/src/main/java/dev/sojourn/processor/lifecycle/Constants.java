package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Java's constant expressions, which must stay constant for case labels and narrowing. */
final class Constants {
  private Constants() {}

  /** Whether a local is a constant variable. */
  static boolean holds(Body body, Local local) {
    ExpressionTree value = local.tree.getInitializer();
    return local.isFinal()
        && value != null
        && isConstantType(body, body.typer().of(local))
        && Nodes.all(value).stream().noneMatch(node -> body.locals.get(node) == local)
        && holds(body, value);
  }

  static boolean holds(Body body, Tree tree) {
    Local local = body.locals.get(tree);
    if (local != null) {
      return holds(body, local);
    }
    return switch (tree.getKind()) {
      case NULL_LITERAL -> false;
      case IDENTIFIER, MEMBER_SELECT -> valueOf(body, tree) != null;
      case TYPE_CAST ->
          isConstantType(body, body.typer().exact(tree))
              && holds(body, ((TypeCastTree) tree).getExpression());
      default ->
          (tree instanceof LiteralTree
                  || tree instanceof ParenthesizedTree
                  || tree instanceof UnaryTree
                  || tree instanceof BinaryTree
                  || tree instanceof ConditionalExpressionTree)
              && Nodes.children(tree).stream().allMatch(child -> holds(body, child));
    };
  }

  /** The value of a constant field, named alone or after its class. */
  static @Nullable Object valueOf(Body body, Tree name) {
    ExpressionTree qualifier = Nodes.qualifier(name);
    VariableElement field =
        qualifier == null || body.classes.containsKey(qualifier) ? body.typer().field(name) : null;
    return field == null ? null : field.getConstantValue();
  }

  private static boolean isConstantType(Body body, @Nullable TypeMirror type) {
    return type != null && (type.getKind().isPrimitive() || body.lookup.isA(type, String.class));
  }
}
