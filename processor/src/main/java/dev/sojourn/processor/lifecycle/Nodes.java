package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small questions about trees. */
final class Nodes {
  private Nodes() {}

  /** In source order. */
  static List<Tree> children(Tree parent) {
    List<Tree> children = new ArrayList<>();
    parent.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            if (child != null) {
              children.add(child);
            }
            return null;
          }
        },
        null);
    return children;
  }

  /** A node and all below it, parents first. */
  static List<Tree> all(Tree root) {
    List<Tree> all = new ArrayList<>(List.of(root));
    children(root).forEach(child -> all.addAll(all(child)));
    return all;
  }

  static ExpressionTree bare(ExpressionTree expression) {
    return expression instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : expression;
  }

  /** The last word of a simple or qualified name, or of a method reference; else empty. */
  static String name(Tree tree) {
    if (tree instanceof IdentifierTree simple) {
      return simple.getName().toString();
    }
    if (tree instanceof MemberReferenceTree reference) {
      return reference.getName().toString();
    }
    return tree instanceof MemberSelectTree select ? select.getIdentifier().toString() : "";
  }

  /** What stands before the dot or the double colon. */
  static @Nullable ExpressionTree qualifier(Tree tree) {
    if (tree instanceof MemberReferenceTree reference) {
      return reference.getQualifierExpression();
    }
    return tree instanceof MemberSelectTree select ? select.getExpression() : null;
  }

  /** Whether its code runs later, if at all. */
  static boolean isDeferred(Tree tree) {
    return tree instanceof LambdaExpressionTree
        || tree instanceof MemberReferenceTree
        || tree instanceof ClassTree;
  }

  static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> true;
      default -> false;
    };
  }

  static boolean isJump(Tree tree) {
    return switch (tree.getKind()) {
      case BREAK, CONTINUE, YIELD, RETURN -> true;
      default -> false;
    };
  }

  /** What a return or a yield hands over. */
  static @Nullable ExpressionTree carried(Tree jump) {
    if (jump instanceof YieldTree yielded) {
      return yielded.getValue();
    }
    return jump instanceof ReturnTree returned ? returned.getExpression() : null;
  }

  /** The variable that an assignment, an increment or a decrement changes. */
  static @Nullable ExpressionTree assigned(Tree tree) {
    return switch (tree.getKind()) {
      case ASSIGNMENT -> bare(((AssignmentTree) tree).getVariable());
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          bare(((UnaryTree) tree).getExpression());
      default ->
          tree instanceof CompoundAssignmentTree compound ? bare(compound.getVariable()) : null;
    };
  }

  static List<? extends CaseTree> cases(Tree tree) {
    if (tree instanceof SwitchExpressionTree expression) {
      return expression.getCases();
    }
    return tree instanceof SwitchTree statement ? statement.getCases() : List.of();
  }

  /** What a switch of either kind is on. */
  static ExpressionTree selector(Tree tree) {
    return bare((ExpressionTree) children(tree).get(0));
  }

  /** The statements of a block, or of a case with a colon. */
  static List<? extends StatementTree> statements(Tree tree) {
    if (tree instanceof CaseTree branch && branch.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      return branch.getStatements();
    }
    return tree instanceof BlockTree block ? block.getStatements() : List.of();
  }

  /** The variables that the patterns in a node declare. */
  static List<VariableTree> bindings(Tree tree) {
    return all(tree).stream()
        .flatMap(
            node ->
                node instanceof BindingPatternTree binding
                    ? Stream.of(binding.getVariable())
                    : Stream.of())
        .toList();
  }
}
