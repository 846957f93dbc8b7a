package dev.sojourn.processor.syntax;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What some source files do with a field. It goes by the name alone, so whatever is in doubt counts
 * as giving the field a value.
 */
public final class FieldUses {
  private final String name;
  private final boolean holdsMany;
  private final Set<@Nullable MethodTree> emptiedIn = new HashSet<>();
  private final Set<@Nullable MethodTree> usedIn = new HashSet<>();
  private boolean isGiven;

  /** {@code holdsMany} says that the field is an array or a collection. */
  public FieldUses(String name, boolean holdsMany, List<TreePath> sources) {
    this.name = name;
    this.holdsMany = holdsMany;
    sources.forEach(source -> new Finder().scan(source, null));
  }

  /** Whether code uses its value, or an element, and no code supplies one. */
  public boolean isUsedEmpty() {
    return !isGiven && !usedIn.isEmpty();
  }

  /** Whether any code gives it an empty array or collection. */
  public boolean isAllocated() {
    return !emptiedIn.isEmpty();
  }

  /** Whether a method gives it an empty array or collection. */
  public boolean isAllocatedIn(MethodTree method) {
    return emptiedIn.contains(method);
  }

  public boolean isUsedIn(MethodTree method) {
    return usedIn.contains(method);
  }

  private void assigned(ExpressionTree value, TreePath at) {
    boolean isEmpty =
        (value instanceof NewArrayTree array && array.getInitializers() == null)
            || (value instanceof NewClassTree made
                && made.getClassBody() == null
                && made.getArguments().stream().allMatch(a -> a.toString().endsWith(".class")));
    if (holdsMany && isEmpty) {
      emptiedIn.add(methodAround(at));
    } else if (value.getKind() != Tree.Kind.NULL_LITERAL) {
      isGiven = true;
    }
  }

  private void mentioned(TreePath path) {
    TreePath whole = path;
    while (whole.getParentPath().getLeaf() instanceof ArrayAccessTree element
        && element.getExpression().equals(whole.getLeaf())) {
      whole = whole.getParentPath();
    }
    boolean isElement = !whole.getLeaf().equals(path.getLeaf());
    Tree user = whole.getParentPath().getLeaf();
    if (user instanceof AssignmentTree to && to.getVariable().equals(whole.getLeaf())) {
      assigned(to.getExpression(), path);
    } else if (user instanceof MemberSelectTree select && holdsMany) {
      String member = select.getIdentifier().toString();
      if (isElement ? !member.equals("length") : member.equals("get")) {
        usedIn.add(methodAround(path));
      } else {
        isGiven |= !Set.of("length", "size", "isEmpty").contains(member);
      }
    } else if (holdsMany) {
      isGiven = true;
    } else if (!(user instanceof BinaryTree)) {
      usedIn.add(methodAround(path));
    }
  }

  private static @Nullable MethodTree methodAround(TreePath path) {
    for (Tree around : path) {
      // The body of a lambda runs later than the method that holds it.
      if (around instanceof MethodTree || around instanceof LambdaExpressionTree) {
        return around instanceof MethodTree method ? method : null;
      }
    }
    return null;
  }

  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void none) {
      if (tree.getName().contentEquals(name)) {
        mentioned(getCurrentPath());
      }
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void none) {
      if (tree.getIdentifier().contentEquals(name)) {
        mentioned(getCurrentPath());
      }
      return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void none) {
      if (tree.getName().contentEquals(name)) {
        if (getCurrentPath().getParentPath().getLeaf().getKind() != Tree.Kind.CLASS) {
          // A local variable or a parameter has the name too.
          isGiven = true;
        } else if (tree.getInitializer() != null) {
          assigned(tree.getInitializer(), getCurrentPath());
        }
      }
      return super.visitVariable(tree, null);
    }
  }
}
