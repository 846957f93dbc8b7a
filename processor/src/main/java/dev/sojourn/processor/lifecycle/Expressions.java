package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Takes the waits out of expressions, in Java's order of evaluation. What comes before a wait is
 * kept in a field unless the wait cannot change it.
 */
final class Expressions {
  private final Frame frame;
  private final Flow flow;
  private final Body body;
  private final Calls calls;

  Expressions(Frame frame) {
    this.frame = frame;
    flow = frame.flow;
    body = frame.body;
    calls = new Calls(frame);
  }

  /** Lays the waits in an expression, and returns the rest, to be used at once. */
  CodeBlock value(ExpressionTree expression) {
    prepare(expression);
    return new Copier(frame).copy(expression);
  }

  /** Evaluates an expression for its effect. */
  void perform(ExpressionTree expression) {
    if (expression instanceof MethodInvocationTree call && calls.waits(call)) {
      frame.waitsIn(call);
      invoke(call, false);
    } else if (expression instanceof AssignmentTree assignment
        && frame.waitsIn(assignment)
        && body.locals.containsKey(assignment.getVariable())) {
      assign(value(assignment.getVariable()), assignment.getExpression());
    } else {
      flow.add("$L;", value(expression));
    }
  }

  void assign(CodeBlock variable, ExpressionTree expression) {
    if (Nodes.bare(expression) instanceof SwitchExpressionTree choice && frame.waitsIn(choice)) {
      new Switches(frame).split(choice, variable);
    } else {
      flow.add("$L = $L;", variable, value(expression));
    }
  }

  /** Lays the code for each outcome of a condition, and carries on after both. */
  void either(ExpressionTree condition, Runnable then, Runnable otherwise) {
    Block yes = new Block();
    Block no = new Block();
    Block after = new Block();
    branch(condition, yes, no);
    flow.enter(yes);
    then.run();
    flow.goTo(after);
    flow.enter(no);
    otherwise.run();
    flow.passTo(after);
  }

  void branch(ExpressionTree tree, Block yes, Block no) {
    ExpressionTree condition = Nodes.bare(tree);
    boolean waits = frame.waitsIn(condition);
    if (condition instanceof LiteralTree literal && literal.getValue() instanceof Boolean holds) {
      flow.goTo(holds ? yes : no);
    } else if (waits && condition.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      branch(((UnaryTree) condition).getExpression(), no, yes);
    } else if (waits && isShortCircuit(condition)) {
      boolean isAnd = condition.getKind() == Tree.Kind.CONDITIONAL_AND;
      Block second = new Block();
      branch(((BinaryTree) condition).getLeftOperand(), isAnd ? second : yes, isAnd ? no : second);
      flow.enter(second);
      branch(((BinaryTree) condition).getRightOperand(), yes, no);
    } else {
      // The comparison keeps a pattern's variables out of the code that is written after it.
      flow.branch(
          CodeBlock.of(
              Nodes.bindings(condition).isEmpty() ? "$L" : "($L) == true", value(condition)),
          yes,
          no);
    }
  }

  private void prepare(Tree tree) {
    if (!frame.waitsIn(tree)) {
      return;
    }
    if (tree instanceof MethodInvocationTree call && calls.waits(call)) {
      frame.evaluated.put(call, invoke(call, true));
    } else if (isShortCircuit(tree)) {
      CodeBlock holds = frame.layout.field(TypeName.BOOLEAN, "holds");
      either(
          (ExpressionTree) tree,
          () -> flow.add("$L = true;", holds),
          () -> flow.add("$L = false;", holds));
      frame.evaluated.put(tree, holds);
    } else if (tree instanceof ConditionalExpressionTree choice && !onlyFirstWaits(choice)) {
      CodeBlock chosen = frame.field(choice, body.typer().exact(choice), "chosen");
      either(
          choice.getCondition(),
          () -> assign(chosen, choice.getTrueExpression()),
          () -> assign(chosen, choice.getFalseExpression()));
      frame.evaluated.put(tree, chosen);
    } else if (tree instanceof SwitchExpressionTree && !onlyFirstWaits(tree)) {
      throw frame.unit.obstacle(
          tree,
          "a switch that waits is part of a larger expression",
          "assign it to a local variable first");
    } else if (tree instanceof CompoundAssignmentTree update
        && frame.waitsIn(update.getExpression())
        && !isSteady(update.getVariable(), update.getExpression())) {
      prepareUpdate(update);
    } else {
      prepareOperands(tree);
    }
  }

  /** Java reads the variable before the wait, so its old value is put back for the operator. */
  private void prepareUpdate(CompoundAssignmentTree update) {
    ExpressionTree variable = Nodes.bare(update.getVariable());
    if (!Nodes.children(variable).stream().allMatch(part -> isSteady(part, update))) {
      throw frame.unit.obstacle(
          variable,
          "%s is read before a wait and written after it",
          "assign the result of the wait to a local variable first");
    }
    CodeBlock old = keep(variable);
    CodeBlock change = keep(update.getExpression());
    flow.add("$L = $L;", value(variable), old);
    frame.evaluated.put(update.getExpression(), change);
  }

  private CodeBlock keep(ExpressionTree operand) {
    CodeBlock kept = frame.field(operand, body.typer().exact(operand), "operand");
    assign(kept, operand);
    return kept;
  }

  private CodeBlock invoke(MethodInvocationTree call, boolean isUsed) {
    if (!calls.isOperation(call)) {
      return calls.inline(call);
    }
    prepareOperands(call);
    calls.await(call);
    return isUsed ? calls.outcome(call) : CodeBlock.of("");
  }

  private void prepareOperands(Tree tree) {
    List<Tree> operands = operands(tree);
    int last = operands.size() - 1;
    while (last >= 0 && !frame.waitsIn(operands.get(last))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Tree operand = operands.get(i);
      if (i == last) {
        prepare(operand);
      } else if (!body.classes.containsKey(operand) && isBox(body.typer().exact(operand))) {
        // Java may unbox it at once, and so throw on a null before the wait.
        throw frame.unit.obstacle(
            operand,
            "%s is boxed, and comes before a wait in one expression",
            "assign it to a local variable of a primitive type first");
      } else if (!isSteady(operand, tree)) {
        frame.evaluated.put(operand, keep((ExpressionTree) operand));
      }
    }
  }

  /** The values that a node takes. Of a method or an assigned variable, those that lead to it. */
  private List<Tree> operands(Tree tree) {
    Tree place =
        tree instanceof MethodInvocationTree call ? call.getMethodSelect() : Nodes.assigned(tree);
    List<Tree> operands = new ArrayList<>();
    for (Tree child : Nodes.children(tree)) {
      boolean isPlace = child instanceof ExpressionTree operand && Nodes.bare(operand) == place;
      operands.addAll(
          isPlace ? Nodes.children(Nodes.bare((ExpressionTree) child)) : List.of(child));
    }
    return operands;
  }

  /** Whether an operand is the same after the rest of an expression as before it. */
  private boolean isSteady(Tree operand, Tree whole) {
    Local local = body.locals.get(operand);
    if (local != null) {
      return !local.isAssignedIn(whole, body.unit);
    }
    return switch (operand.getKind()) {
      case NULL_LITERAL, LAMBDA_EXPRESSION, PRIMITIVE_TYPE, ARRAY_TYPE, PARAMETERIZED_TYPE -> true;
      default ->
          body.classes.containsKey(operand)
              || Nodes.name(operand).equals("this")
              || Constants.holds(body, operand);
    };
  }

  private boolean onlyFirstWaits(Tree tree) {
    return Nodes.children(tree).stream().skip(1).noneMatch(frame::waitsIn);
  }

  private static boolean isShortCircuit(Tree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }

  private static boolean isBox(@Nullable TypeMirror type) {
    return type != null
        && type.getKind() == TypeKind.DECLARED
        && TypeName.get(type).isBoxedPrimitive();
  }
}
