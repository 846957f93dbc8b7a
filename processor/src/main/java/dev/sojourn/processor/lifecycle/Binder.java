package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Binds each name in a body by Java's rules of scope. A pattern's binding is taken to last to the
 * end of its block, which errs only where it shares its name with a field.
 */
final class Binder {
  private final Body body;
  private final List<Local> visible = new ArrayList<>();
  private final Deque<Tree> path = new ArrayDeque<>();

  private Binder(Body body) {
    this.body = body;
  }

  static Body bind(Body body) {
    new Binder(body).scan(body.tree, false);
    return body;
  }

  private void scan(Tree tree, boolean isType) {
    if (tree instanceof AnnotationTree) {
      return;
    }
    if (tree instanceof IdentifierTree) {
      bindSimple(tree, isType);
      return;
    }
    int outside = visible.size();
    if (tree instanceof VariableTree variable && tree != body.tree) {
      declare(variable);
    } else if (Nodes.isJump(tree)) {
      bindJump(tree);
    }
    for (CaseTree branch : Nodes.cases(tree)) {
      branch.getExpressions().stream()
          .filter(label -> label instanceof IdentifierTree)
          .forEach(label -> body.selectors.put(label, Nodes.selector(tree)));
    }
    path.push(tree);
    scanChildren(tree, isType);
    path.pop();
    if (tree instanceof MemberSelectTree select) {
      bindQualified(select, isType);
    }
    Local changed = body.locals.get(Nodes.assigned(tree));
    if (changed != null) {
      changed.assignments.add(body.unit.start(tree));
    }
    close(tree, outside);
  }

  private void scanChildren(Tree tree, boolean isType) {
    if (tree instanceof EnhancedForLoopTree loop) {
      scan(loop.getExpression(), false);
      scan(loop.getVariable(), false);
      body.declared(loop.getVariable()).range = loop.getExpression();
      scan(loop.getStatement(), false);
      return;
    }
    int outside = visible.size();
    for (Tree child : Nodes.children(tree)) {
      if (tree instanceof MethodInvocationTree call && child == call.getMethodSelect()) {
        bindMethod(child);
      } else if (!isMemberOfQualifier(tree, child)) {
        scan(child, isType || isTypeIn(tree, child));
      }
      // Resources are out of scope in the catches.
      if (tree instanceof TryTree attempt && child == attempt.getBlock()) {
        visible.subList(outside, visible.size()).clear();
      }
    }
  }

  /** In {@code outer.new Inner()}, the name is looked up in the class of outer. */
  private static boolean isMemberOfQualifier(Tree parent, Tree child) {
    return parent instanceof NewClassTree creation
        && creation.getEnclosingExpression() != null
        && child == creation.getIdentifier();
  }

  private static boolean isTypeIn(Tree parent, Tree child) {
    return switch (parent.getKind()) {
      case VARIABLE -> child == ((VariableTree) parent).getType();
      case TYPE_CAST -> child == ((TypeCastTree) parent).getType();
      case NEW_CLASS -> child == ((NewClassTree) parent).getIdentifier();
      case NEW_ARRAY -> child == ((NewArrayTree) parent).getType();
      case INSTANCE_OF -> child == ((InstanceOfTree) parent).getType();
      case MEMBER_SELECT -> Set.of("class", "this", "super").contains(Nodes.name(parent));
      case PARAMETERIZED_TYPE, ARRAY_TYPE -> true;
      default -> false;
    };
  }

  private void declare(VariableTree variable) {
    Local local = new Local(variable);
    local.isBinding = path.peek() instanceof BindingPatternTree;
    body.locals.put(variable, local);
    visible.add(local);
  }

  /** Ends the scopes that end with this node. A loop's condition may leave bindings behind. */
  private void close(Tree tree, int outside) {
    List<Local> inside = visible.subList(outside, visible.size());
    if (tree instanceof BlockTree
        || tree instanceof CatchTree
        || Nodes.isDeferred(tree)
        || !Nodes.cases(tree).isEmpty()) {
      inside.clear();
    } else if (Nodes.isLoop(tree)) {
      inside.removeIf(local -> !local.isBinding);
    }
  }

  private void bindSimple(Tree tree, boolean isType) {
    String name = Nodes.name(tree);
    if (name.equals("this") || name.equals("super")) {
      return;
    }
    for (int i = visible.size() - 1; i >= 0 && !isType; i--) {
      Local local = visible.get(i);
      if (local.name().equals(name)) {
        body.locals.put(tree, local);
        local.lastUse = Math.max(local.lastUse, body.unit.start(tree));
        return;
      }
    }
    TypeElement holder = isType ? null : body.surroundings.holderOfField(name);
    if (holder != null) {
      body.holders.put(tree, holder);
    } else {
      bindClass(tree, body.selectors.containsKey(tree) ? null : body.surroundings.type(name));
    }
  }

  private void bindQualified(MemberSelectTree select, boolean isType) {
    TypeElement outer = body.classes.get(select.getExpression());
    String name = Nodes.name(select);
    if (body.unbound.contains(select.getExpression())) {
      bindClass(select, body.lookup.type(select.toString()));
    } else if (outer != null && (isType || body.lookup.field(outer, name) == null)) {
      TypeElement member = body.lookup.memberType(outer, name);
      if (member != null) {
        body.classes.put(select, member);
      }
    }
  }

  private void bindClass(Tree tree, @Nullable TypeElement type) {
    if (type == null) {
      body.unbound.add(tree);
    } else {
      body.classes.put(tree, type);
    }
  }

  private void bindMethod(Tree select) {
    ExpressionTree receiver = Nodes.qualifier(select);
    TypeElement holder =
        receiver == null ? body.surroundings.holderOfMethod(Nodes.name(select)) : null;
    if (receiver != null) {
      scan(receiver, false);
    } else if (holder != null) {
      body.holders.put(select, holder);
    } else {
      body.unbound.add(select);
    }
  }

  private void bindJump(Tree jump) {
    path.stream()
        .filter(around -> isTarget(around, jump))
        .findFirst()
        .ifPresent(
            target ->
                body.targets.put(jump, jump instanceof ContinueTree ? unlabelled(target) : target));
  }

  private static boolean isTarget(Tree around, Tree jump) {
    CharSequence label =
        jump instanceof BreakTree leave
            ? leave.getLabel()
            : jump instanceof ContinueTree again ? again.getLabel() : null;
    if (label != null) {
      return around instanceof LabeledStatementTree labelled
          && labelled.getLabel().contentEquals(label);
    }
    return switch (jump.getKind()) {
      case BREAK -> Nodes.isLoop(around) || around instanceof SwitchTree;
      case CONTINUE -> Nodes.isLoop(around);
      case YIELD -> around instanceof SwitchExpressionTree;
      default -> around instanceof MethodTree || around instanceof LambdaExpressionTree;
    };
  }

  private static Tree unlabelled(Tree tree) {
    return tree instanceof LabeledStatementTree labelled
        ? unlabelled(labelled.getStatement())
        : tree;
  }
}
