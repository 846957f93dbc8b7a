package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The types of literals and of operators' results. */
final class Operators {
  private static final List<TypeKind> WIDEST_FIRST =
      List.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG);

  private final Typer typer;
  private final Lookup lookup;
  private final Types types;

  Operators(Typer typer, Lookup lookup) {
    this.typer = typer;
    this.lookup = lookup;
    types = lookup.types;
  }

  @Nullable TypeMirror typeOf(Tree tree) {
    ExpressionTree assigned = Nodes.assigned(tree);
    if (assigned != null) {
      return typer.exact(assigned);
    }
    return switch (tree.getKind()) {
      case INT_LITERAL -> types.getPrimitiveType(TypeKind.INT);
      case LONG_LITERAL -> types.getPrimitiveType(TypeKind.LONG);
      case FLOAT_LITERAL -> types.getPrimitiveType(TypeKind.FLOAT);
      case DOUBLE_LITERAL -> types.getPrimitiveType(TypeKind.DOUBLE);
      case CHAR_LITERAL -> types.getPrimitiveType(TypeKind.CHAR);
      case STRING_LITERAL -> lookup.mirror(String.class);
      case BOOLEAN_LITERAL,
          INSTANCE_OF,
          LOGICAL_COMPLEMENT,
          CONDITIONAL_AND,
          CONDITIONAL_OR,
          EQUAL_TO,
          NOT_EQUAL_TO,
          LESS_THAN,
          LESS_THAN_EQUAL,
          GREATER_THAN,
          GREATER_THAN_EQUAL ->
          types.getPrimitiveType(TypeKind.BOOLEAN);
      case UNARY_PLUS,
          UNARY_MINUS,
          BITWISE_COMPLEMENT,
          LEFT_SHIFT,
          RIGHT_SHIFT,
          UNSIGNED_RIGHT_SHIFT -> {
        TypeMirror operand = typer.exact(Nodes.children(tree).get(0));
        yield promoted(operand, operand);
      }
      case CONDITIONAL_EXPRESSION -> choice((ConditionalExpressionTree) tree);
      default -> tree instanceof BinaryTree binary ? arithmetic(binary) : null;
    };
  }

  private @Nullable TypeMirror arithmetic(BinaryTree tree) {
    TypeMirror left = typer.exact(tree.getLeftOperand());
    TypeMirror right = typer.exact(tree.getRightOperand());
    if (tree.getKind() == Tree.Kind.PLUS && (isText(left) || isText(right))) {
      return lookup.mirror(String.class);
    }
    return promoted(left, right);
  }

  /** Between the small integer types the result depends on constants, so it is left open. */
  private @Nullable TypeMirror choice(ConditionalExpressionTree tree) {
    TypeMirror yes = typer.exact(tree.getTrueExpression());
    TypeMirror no = typer.exact(tree.getFalseExpression());
    if (yes != null && no != null && types.isSameType(yes, no)) {
      return yes;
    }
    TypeMirror other =
        tree.getTrueExpression().getKind() == Tree.Kind.NULL_LITERAL
            ? no
            : tree.getFalseExpression().getKind() == Tree.Kind.NULL_LITERAL ? yes : null;
    if (other != null && !other.getKind().isPrimitive()) {
      return other;
    }
    TypeMirror promoted = promoted(yes, no);
    return promoted == null || promoted.getKind() == TypeKind.INT ? null : promoted;
  }

  private @Nullable TypeMirror promoted(@Nullable TypeMirror left, @Nullable TypeMirror right) {
    TypeKind a = unboxed(left);
    TypeKind b = unboxed(right);
    if (!a.isPrimitive() || !b.isPrimitive()) {
      return null;
    }
    if (a == TypeKind.BOOLEAN || b == TypeKind.BOOLEAN) {
      return a == b ? types.getPrimitiveType(a) : null;
    }
    return types.getPrimitiveType(
        WIDEST_FIRST.stream()
            .filter(kind -> kind == a || kind == b)
            .findFirst()
            .orElse(TypeKind.INT));
  }

  private TypeKind unboxed(@Nullable TypeMirror type) {
    if (type == null || type.getKind() != TypeKind.DECLARED) {
      return type == null ? TypeKind.NONE : type.getKind();
    }
    try {
      return types.unboxedType(type).getKind();
    } catch (IllegalArgumentException notABox) {
      return TypeKind.DECLARED;
    }
  }

  private boolean isText(@Nullable TypeMirror type) {
    return type != null && lookup.isA(type, String.class);
  }
}
