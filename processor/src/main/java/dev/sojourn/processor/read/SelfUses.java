package dev.sojourn.processor.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.util.TreeScanner;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a method of an entity for what would tell a used entity from a new one. The
 * scanner's argument says whether the code may run after the method has returned.
 */
final class SelfUses extends TreeScanner<@Nullable Void, Boolean> {
  /** These answer by the object, and not by the id. */
  private static final Set<String> IDENTITY = Set.of("clone", "equals", "hashCode", "toString");

  private final MethodTree method;
  private final Set<String> members;
  private boolean mayTell;

  private SelfUses(MethodTree method, Set<String> members) {
    this.method = method;
    this.members = members;
  }

  /** {@code members} has the names of the entity's methods, inherited ones too. */
  static boolean mayTell(MethodTree method, Set<String> members) {
    SelfUses uses = new SelfUses(method, members);
    uses.scan(method.getBody(), false);
    return uses.mayTell || method.getBody() == null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean deferred) {
    mayTell |= isSelf(tree.getName());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean deferred) {
    mayTell |= isSelf(tree.getIdentifier());
    return super.visitMemberSelect(tree, deferred);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, Boolean deferred) {
    mayTell |=
        tree.getMethodSelect() instanceof IdentifierTree name
            && (deferred ? members : IDENTITY).contains(name.getName().toString());
    return super.visitMethodInvocation(tree, deferred);
  }

  /** A state machine that runs again keeps its arguments. */
  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, Boolean deferred) {
    ExpressionTree target = tree.getVariable();
    while (target instanceof ParenthesizedTree inner) {
      target = inner.getExpression();
    }
    mayTell |=
        target instanceof IdentifierTree name
            && method.getParameters().stream().anyMatch(p -> p.getName().equals(name.getName()));
    return super.visitAssignment(tree, deferred);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, Boolean deferred) {
    return super.visitLambdaExpression(tree, true);
  }

  /** An object of a local or anonymous class holds the entity around it. */
  @Override
  public @Nullable Void visitClass(ClassTree tree, Boolean deferred) {
    mayTell = true;
    return null;
  }

  private static boolean isSelf(CharSequence name) {
    return "this".contentEquals(name) || "super".contentEquals(name);
  }
}
